package dev.cairn.runtime.internal.search;

import java.util.Arrays;

/** A growing array of ints for search state. Unlike a general list it has no null value and no box. */
final class IntStack {
    private int[] values = new int[16];
    private int size;

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    void push(int value) {
        if (size == values.length) values = Arrays.copyOf(values, 2 * size);
        values[size++] = value;
    }

    int peek() {
        return values[size - 1];
    }

    void pop() {
        size--;
    }

    int get(int index) {
        return values[index];
    }
}
