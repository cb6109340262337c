package dev.cairn.builder.internal.offheap;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import net.openhft.chronicle.bytes.BytesStore;

/**
 * Native memory that grows by pages, so that nothing is ever copied. Closing frees it at once, and must not race with
 * any other use; what a failed build drops is freed by the garbage collector.
 */
final class Pages implements AutoCloseable {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int PAGE_BITS = 18;
    private static final int PAGE = 1 << PAGE_BITS;

    private final Table table = new Table();
    private final Cleaner.Cleanable freeing = CLEANER.register(this, table);

    private static final class Table implements Runnable {
        private volatile BytesStore<?, ?>[] pages = new BytesStore<?, ?>[0];

        void add() {
            BytesStore<?, ?>[] longer = Arrays.copyOf(pages, pages.length + 1);
            longer[pages.length] = NativeMemory.allocate(PAGE);
            pages = longer;
        }

        @Override
        public void run() {
            BytesStore<?, ?>[] all = pages;
            pages = new BytesStore<?, ?>[0];
            for (BytesStore<?, ?> page : all) page.releaseLast();
        }
    }

    /** New bytes are undefined until they are written. */
    void growTo(long bytes) {
        while (bytes > (long) table.pages.length * PAGE) table.add();
    }

    long getLong(long at) {
        try {
            return page(at).readLong(at & PAGE - 1);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    void setLong(long at, long value) {
        try {
            page(at).writeLong(at & PAGE - 1, value);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    int getInt(long at) {
        try {
            return page(at).readInt(at & PAGE - 1);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    void setInt(long at, int value) {
        try {
            page(at).writeInt(at & PAGE - 1, value);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private BytesStore<?, ?> page(long at) {
        return table.pages[(int) (at >>> PAGE_BITS)];
    }

    @Override
    public void close() {
        freeing.clean();
    }
}
