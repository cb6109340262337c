package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.memory.Guard;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * An index that can be replaced while it answers, with a pool of routers. A query takes no lock, never fails because
 * of a swap, and sees one file from start to end. The pool also suits virtual threads, which would each get a router
 * of their own from {@link RouteIndex#router}.
 *
 * <pre>{@code
 * try (LiveIndex.Lease lease = live.lease()) {
 *     RouteIndex index = lease.index();
 *     double length = lease.router().distance(index.cell(3, 5), index.cell(90, 41));
 * }
 * }</pre>
 *
 * @since 0.1
 */
public final class LiveIndex implements AutoCloseable {
    private final AtomicReference<@Nullable RouterPool> current;

    /**
     * Takes an index over: it is closed when it is replaced, or with this one.
     *
     * @param index the first index
     * @throws IllegalStateException if it is closed
     */
    public LiveIndex(RouteIndex index) {
        current = new AtomicReference<>(hold(index));
    }

    private static RouterPool hold(RouteIndex index) {
        RouterPool pool = index.pool();
        if (!pool.retain()) throw Guard.closed();
        return pool;
    }

    /**
     * Borrows the current index and a router for it. Nodes belong to the index of one lease.
     *
     * @return the lease, which is all that this allocates once warm
     * @throws IllegalStateException after {@link #close}
     */
    public Lease lease() {
        while (true) {
            RouterPool pool = current.get();
            if (pool == null) throw Guard.closed();
            if (!pool.retain()) continue;
            Lease lease = null;
            try {
                return lease = new Lease(pool);
            } finally {
                if (lease == null) pool.release(Runnable::run);
            }
        }
    }

    /**
     * Takes an index over for all later leases. The one before is closed when its last lease ends, unless it is the same.
     *
     * @param next the index to answer from
     * @throws IllegalStateException if {@code next} is closed, which changes nothing; or after {@link #close}, which closes it
     */
    public void swap(RouteIndex next) {
        RouterPool fresh = hold(next);
        RouterPool old = current.getAndUpdate(pool -> pool == null ? null : fresh);
        (old == null ? fresh : old).release(Runnable::run);
        if (old == null) throw Guard.closed();
    }

    /** Refuses new leases. The index is closed when the last one ends. */
    @Override
    public void close() {
        RouterPool old = current.getAndSet(null);
        if (old != null) old.release(Runnable::run);
    }

    /** An index and a router on loan. Use neither once it is closed. */
    public static final class Lease implements AutoCloseable {
        private final RouterPool pool;
        private final AtomicReference<@Nullable Router> router;

        private Lease(RouterPool pool) {
            this.pool = pool;
            router = new AtomicReference<>(pool.lend());
        }

        /** {@return the index that was current when the lease began} */
        public RouteIndex index() {
            return pool.index();
        }

        /**
         * {@return a router that nobody else has}
         *
         * @throws IllegalStateException after {@link #close}
         */
        public Router router() {
            Router own = router.get();
            if (own == null) throw new IllegalStateException("the lease is closed");
            return own;
        }

        /** Gives both back. Later calls do nothing. */
        @Override
        public void close() {
            Router own = router.getAndSet(null);
            if (own == null) return;
            pool.takeBack(own);
            // Unmapping a large file is slow, so a querying thread hands that on.
            pool.release(ForkJoinPool.commonPool());
        }
    }
}
