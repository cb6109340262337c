package dev.cairn.runtime.internal.collect;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/**
 * Holds something that can be made again, and lets the garbage collector take it when memory runs short, or when it has
 * been idle for long. Getting it while it is there allocates nothing. It is not thread-safe.
 */
public final class SoftlyHeld<T> {
    private final Supplier<T> maker;
    private SoftReference<T> held;

    public SoftlyHeld(Supplier<T> maker) {
        this.maker = maker;
        held = new SoftReference<>(maker.get());
    }

    public T get() {
        T value = held.get();
        if (value == null) held = new SoftReference<>(value = maker.get());
        return value;
    }

    /** The next {@link #get} makes a new one. */
    public void drop() {
        held.clear();
    }
}
