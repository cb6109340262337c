package dev.cairn.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The idle routers of one index, and a count of those who hold that index: {@link LiveIndex}es and their leases. The
 * last holder to leave closes it. Routers wait in a fixed array of slots, so lending one takes no lock and allocates
 * nothing.
 */
final class RouterPool {
    /** The count once the last holder has gone. It never changes again. */
    private static final int ENDED = -1;

    private final RouteIndex index;
    private final AtomicInteger holders = new AtomicInteger();
    private final AtomicReferenceArray<@Nullable Router> idle =
            new AtomicReferenceArray<>(16 * Runtime.getRuntime().availableProcessors());

    RouterPool(RouteIndex index) {
        this.index = index;
    }

    RouteIndex index() {
        return index;
    }

    /** Adds a holder, unless it is too late. */
    boolean retain() {
        return holders.getAndUpdate(count -> count == ENDED ? ENDED : count + 1) != ENDED;
    }

    /** Takes a holder away. If it was the last, the executor closes the index. */
    void release(Executor closer) {
        if (holders.updateAndGet(count -> count == 1 ? ENDED : count - 1) == ENDED) closer.execute(index::close);
    }

    Router lend() {
        for (int i = 0; i < idle.length(); i++) {
            Router router = idle.get(slot(i)) == null ? null : idle.getAndSet(slot(i), null);
            if (router != null) return router;
        }
        return index.newRouter();
    }

    void takeBack(Router router) {
        for (int i = 0; i < idle.length(); i++) {
            if (idle.compareAndSet(slot(i), null, router)) return;
        }
    }

    /** Each thread starts at a slot of its own, and so mostly gets back the router that is in its cache. */
    private int slot(int attempt) {
        return Math.floorMod(Thread.currentThread().hashCode() + attempt, idle.length());
    }
}
