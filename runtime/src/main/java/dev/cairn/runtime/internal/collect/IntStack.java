package dev.cairn.runtime.internal.collect;

import java.util.Arrays;

/** A growing array of ints for search state. Unlike a general list it has no null value and no box. */
public final class IntStack {
    private int[] values = new int[16];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    public void push(int value) {
        if (size == values.length) values = Arrays.copyOf(values, 2 * size);
        values[size++] = value;
    }

    public int peek() {
        return values[size - 1];
    }

    public void pop() {
        size--;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }
}
