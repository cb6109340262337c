package dev.cairn.builder.internal.offheap;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import net.openhft.chronicle.bytes.BytesStore;

/**
 * A list of longs off the heap. It grows by pages, so nothing is ever copied, and threads may {@linkplain #reserve
 * reserve} and fill ranges while others read those that are done. Closing frees it at once, and must not race with any
 * other use; one that a failed build drops is freed by the garbage collector.
 */
public final class LongStore implements AutoCloseable {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int PAGE_BITS = 15;
    private static final int PAGE = 1 << PAGE_BITS;

    private final Pages pages = new Pages();
    private final Cleaner.Cleanable freeing = CLEANER.register(this, pages);
    private long size;

    private static final class Pages implements Runnable {
        private volatile BytesStore<?, ?>[] table = new BytesStore<?, ?>[0];

        void add() {
            BytesStore<?, ?>[] longer = Arrays.copyOf(table, table.length + 1);
            longer[table.length] = NativeMemory.allocate((long) PAGE * Long.BYTES);
            table = longer;
        }

        @Override
        public void run() {
            BytesStore<?, ?>[] all = table;
            table = new BytesStore<?, ?>[0];
            for (BytesStore<?, ?> page : all) page.releaseLast();
        }
    }

    public long size() {
        return size;
    }

    /** Not for more than one thread. */
    public void add(long value) {
        set(extend(1), value);
    }

    /** Adds room for so many values, which must be set before they are read, and returns the index of the first. */
    public synchronized long reserve(int count) {
        return extend(count);
    }

    private long extend(int count) {
        while (size + count > (long) pages.table.length * PAGE) pages.add();
        return (size += count) - count;
    }

    public long get(long index) {
        try {
            return page(index).readLong(offset(index));
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    public void set(long index, long value) {
        try {
            page(index).writeLong(offset(index), value);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private BytesStore<?, ?> page(long index) {
        return pages.table[(int) (index >>> PAGE_BITS)];
    }

    private static long offset(long index) {
        return (index & PAGE - 1) * Long.BYTES;
    }

    @Override
    public void close() {
        freeing.clean();
    }
}
