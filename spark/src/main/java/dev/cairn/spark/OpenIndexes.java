package dev.cairn.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shipped indexes that this JVM has mapped. Tasks share each, and one that has been idle for a while is closed. */
final class OpenIndexes {
    private static final ConcurrentMap<UUID, Entry> ENTRIES = new ConcurrentHashMap<>();

    private OpenIndexes() {}

    /** Its fields are guarded by its lock, which is not held during a query. */
    private static final class Entry {
        private final Shipment shipment;
        private @Nullable ShippedIndex index;
        private boolean isEvicted;
        private int users;
        private long lastUse;

        Entry(Shipment shipment) {
            this.shipment = shipment;
        }

        /** Null if it was evicted meanwhile. */
        synchronized @Nullable ShippedIndex enter() {
            if (isEvicted) return null;
            if (index == null) open();
            users++;
            return index;
        }

        private void open() {
            try {
                index = new ShippedIndex(shipment.open(), shipment.settings());
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            } finally {
                if (index == null) evict();
            }
            checkAfter(shipment.settings().idleNanos());
        }

        synchronized void leave() {
            lastUse = System.nanoTime();
            if (--users == 0 && isEvicted) evict();
        }

        private void checkAfter(long nanos) {
            CompletableFuture.delayedExecutor(Math.max(nanos, TimeUnit.SECONDS.toNanos(1)), TimeUnit.NANOSECONDS)
                    .execute(this::evictIfIdle);
        }

        private synchronized void evictIfIdle() {
            long left = shipment.settings().idleNanos() - (users > 0 ? 0 : System.nanoTime() - lastUse);
            if (isEvicted || (users == 0 && left <= 0)) evict();
            else checkAfter(left);
        }

        /** Its last user closes it, if it has any. */
        synchronized void evict() {
            isEvicted = true;
            ENTRIES.remove(shipment.id(), this);
            if (users == 0 && index != null) index.close();
        }
    }

    /** Opens the index if it is not, and keeps it open for some work. */
    static <T> T with(Shipment shipment, Function<ShippedIndex, T> work) {
        while (true) {
            Entry entry = ENTRIES.computeIfAbsent(shipment.id(), unused -> new Entry(shipment));
            ShippedIndex index = entry.enter();
            if (index == null) continue;
            try {
                return work.apply(index);
            } finally {
                entry.leave();
            }
        }
    }

    static void evict(Shipment shipment) {
        Entry entry = ENTRIES.get(shipment.id());
        if (entry != null) entry.evict();
    }

    static boolean has(UUID shipment) {
        return ENTRIES.containsKey(shipment);
    }
}
