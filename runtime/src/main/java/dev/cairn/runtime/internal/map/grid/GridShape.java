package dev.cairn.runtime.internal.map.grid;

/** The numbering of a grid's cells, row by row. */
public final class GridShape {
    /** A side must leave room in a {@link Run}. */
    public static final int MAX_SIDE = 1 << 24;

    public static final int MAX_CELLS = 2_000_000_000;

    private final int width;
    private final int height;
    private final int[] strides = new int[Direction.COUNT];
    private final long reciprocal;
    private final int shift;

    public GridShape(int width, int height) {
        this.width = width;
        this.height = height;
        for (int d = 0; d < Direction.COUNT; d++) strides[d] = Direction.dy(d) * width + Direction.dx(d);
        // Searches want a node's row at every step. This multiplication is exact for all 31-bit cells.
        shift = 31 + Integer.SIZE - Integer.numberOfLeadingZeros(width - 1);
        reciprocal = ((1L << shift) + width - 1) / width;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** No ray is as long as this. */
    public int longestSide() {
        return Math.max(width, height);
    }

    public int cells() {
        return width * height;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    public int cell(int x, int y) {
        return y * width + x;
    }

    public int x(int cell) {
        return cell - y(cell) * width;
    }

    public int y(int cell) {
        return (int) (cell * reciprocal >>> shift);
    }

    /** What one step adds to a cell's number. */
    public int stride(int direction) {
        return strides[direction];
    }

    /** The cell where a {@link Run} from another ends. */
    public int after(int cell, int run) {
        return cell + Run.steps(run) * stride(Run.direction(run));
    }

    /** How many steps in a direction stay on the map. */
    public int stepsToEdge(int cell, int direction) {
        return Math.min(room(x(cell), Direction.dx(direction), width), room(y(cell), Direction.dy(direction), height));
    }

    private static int room(int at, int step, int length) {
        return step == 0 ? Integer.MAX_VALUE : step < 0 ? at : length - 1 - at;
    }

    /** The direction of the step between two neighbours. */
    public int direction(int from, int to) {
        return Direction.of(x(to) - x(from), y(to) - y(from));
    }

    /** Whether a move on a path between two cells is through a portal, and so no step. */
    public boolean isJump(int from, int to) {
        return squaredDistance(from, to) > 2;
    }

    /** The square of the straight line between the centres of two cells. */
    public long squaredDistance(int cell, int other) {
        long across = (long) x(cell) - x(other);
        long down = (long) y(cell) - y(other);
        return across * across + down * down;
    }
}
