package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.memory.Guard;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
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
 */
public final class LiveIndex implements AutoCloseable {
    private final AtomicReference<@Nullable Generation> current;

    /** Takes an index over: it is closed when it is replaced, or with this one. */
    public LiveIndex(RouteIndex index) {
        current = new AtomicReference<>(new Generation(index));
    }

    /**
     * Borrows the current index and a router for it. Nodes belong to the index of one lease.
     *
     * @throws IllegalStateException after {@link #close}
     */
    public Lease lease() {
        while (true) {
            Generation generation = current.get();
            if (generation == null) throw Guard.closed();
            if (generation.retain()) return generation.lend();
        }
    }

    /** Takes an index over for all later leases. The one before is closed when its last lease ends. */
    public void swap(RouteIndex next) {
        Generation fresh = new Generation(next);
        Generation old = current.getAndUpdate(generation -> generation == null ? null : fresh);
        (old == null ? fresh : old).retire();
        if (old == null) throw Guard.closed();
    }

    /** Refuses new leases. The index is closed when the last one ends. */
    @Override
    public void close() {
        Generation old = current.getAndSet(null);
        if (old != null) old.retire();
    }

    /** An index and a router on loan. Close it once, and use neither afterwards. */
    public static final class Lease implements AutoCloseable {
        private final Generation generation;
        private final Router router;
        private boolean out;

        private Lease(Generation generation) {
            this.generation = generation;
            router = generation.index.newRouter();
        }

        /** Returns the index that was current when the lease began. */
        public RouteIndex index() {
            return generation.index;
        }

        /** Returns a router that nobody else has. */
        public Router router() {
            return router;
        }

        @Override
        public void close() {
            if (!out) return;
            out = false;
            generation.takeBack(this);
        }
    }

    private static final class Generation {
        private final RouteIndex index;
        private final AtomicReferenceArray<@Nullable Lease> idle =
                new AtomicReferenceArray<>(16 * Runtime.getRuntime().availableProcessors());

        /** The leases that are out, and one more until it is retired. Once 0, it stays so. */
        private final AtomicInteger holders = new AtomicInteger(1);

        Generation(RouteIndex index) {
            this.index = requireNonNull(index);
        }

        boolean retain() {
            return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
        }

        Lease lend() {
            Lease lease = null;
            for (int i = 0; i < idle.length() && lease == null; i++) {
                if (idle.get(slot(i)) != null) lease = idle.getAndSet(slot(i), null);
            }
            try {
                if (lease == null) lease = new Lease(this);
                lease.out = true;
                return lease;
            } finally {
                if (lease == null) release();
            }
        }

        void takeBack(Lease lease) {
            for (int i = 0; i < idle.length(); i++) {
                if (idle.compareAndSet(slot(i), null, lease)) break;
            }
            release();
        }

        /** Each thread starts at a slot of its own, and so mostly gets back the router that is in its cache. */
        private int slot(int attempt) {
            return Math.floorMod(Thread.currentThread().hashCode() + attempt, idle.length());
        }

        /** Unmapping a large file is slow, so a querying thread hands that on. */
        private void release() {
            if (holders.decrementAndGet() == 0) ForkJoinPool.commonPool().execute(index::close);
        }

        void retire() {
            if (holders.decrementAndGet() == 0) index.close();
        }
    }
}
