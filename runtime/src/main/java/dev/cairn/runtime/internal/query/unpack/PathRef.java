package dev.cairn.runtime.internal.query.unpack;

/**
 * A reference into the unpack table.
 *
 * <pre>
 *  63      3      1          0
 *  +-------+------+----------+
 *  | index | form | reversed |
 *  +-------+------+----------+
 * </pre>
 */
public final class PathRef {
    /** In the steps: a count, then that many steps. */
    public static final int STEPS = 0;

    /** In {@code unpack_links}: the references of two paths, one walked after the other. */
    public static final int PAIR = 1;

    /** In {@code unpack_links}: a reference for each variant of an edge. */
    public static final int VARIANTS = 2;

    public static final int REVERSED = 1;

    private PathRef() {}

    public static long of(int form, long index) {
        return index << 3 | (long) form << 1;
    }

    public static int form(long ref) {
        return (int) ref >>> 1 & 3;
    }

    public static long index(long ref) {
        return ref >>> 3;
    }
}
