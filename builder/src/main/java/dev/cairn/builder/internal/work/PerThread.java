package dev.cairn.builder.internal.work;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One scratch object for each of the {@link Workers}. Unlike a thread-local, it goes when the stage ends. */
public final class PerThread<S> {
    private final AtomicReferenceArray<@Nullable S> states;
    private final Supplier<S> maker;

    PerThread(int threads, Supplier<S> maker) {
        this.states = new AtomicReferenceArray<>(threads);
        this.maker = maker;
    }

    S get(int slot) {
        S state = states.get(slot);
        if (state == null) {
            state = maker.get();
            states.set(slot, state);
        }
        return state;
    }
}
