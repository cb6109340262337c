package dev.cairn.runtime.internal.map.grid;

/**
 * Shortest paths on a grid without obstacles (Uras and Koenig, section 2.3). Of the many between two cells, two turn
 * once at most: one goes diagonally first, and one straight first. A <em>bend</em> says which. Every edge of a grid's
 * base graph, and every leg from an end to a node, is such a path, so two cells and a bit describe it.
 *
 * <p>Spelt out, it is two {@link Run}s in a long. Its first run is empty only if both are.
 */
public final class Freespace {
    /** The bend that goes diagonally first; with four moves, horizontally first. */
    public static final int DIAGONAL_FIRST = 0;

    /** The other bend, which is the first one walked backwards. */
    public static final int STRAIGHT_FIRST = 1;

    private final GridShape shape;
    private final Metric metric;
    private final int moves;
    private final long straight;
    private final long saving;

    public Freespace(GridShape shape, Metric metric, int moves) {
        this.shape = shape;
        this.metric = metric;
        this.moves = moves;
        straight = metric.straight();
        saving = moves == 8 ? 2 * straight - metric.diagonal() : 0;
    }

    public GridShape shape() {
        return shape;
    }

    public Metric metric() {
        return metric;
    }

    public int moves() {
        return moves;
    }

    /** The eighths of a circle between neighbouring directions of travel. */
    public int spacing() {
        return moves == 8 ? 1 : 2;
    }

    /** The octile distance, or with four moves the Manhattan distance. */
    public long weight(int from, int to) {
        return weightOf(Math.abs(shape.x(to) - shape.x(from)), Math.abs(shape.y(to) - shape.y(from)));
    }

    /** The same, for so many columns and rows. */
    public long weightOf(int across, int down) {
        return (across + down) * straight - Math.min(across, down) * saving;
    }

    /** The bend of the paths that set out in a direction. */
    public int bend(int direction) {
        return (moves == 8 ? Direction.isDiagonal(direction) : Direction.axis(direction) == 0)
                ? DIAGONAL_FIRST
                : STRAIGHT_FIRST;
    }

    /** The bend of the canonical path, which is the same path from either end. */
    public int canonicalBend(int from, int to) {
        return shape.x(to) > shape.x(from) ? DIAGONAL_FIRST : STRAIGHT_FIRST;
    }

    public long path(int from, int to, int bend) {
        int dx = shape.x(to) - shape.x(from);
        int dy = shape.y(to) - shape.y(from);
        int across = Math.abs(dx);
        int down = Math.abs(dy);
        int first = Run.of(Direction.of(dx, 0), across);
        int second = Run.of(Direction.of(0, dy), down);
        if (moves == 8) {
            second = Run.of(Run.direction(across > down ? first : second), Math.abs(across - down));
            first = Run.of(Direction.of(dx, dy), Math.min(across, down));
        }
        boolean swap = Run.steps(first) == 0 || (bend == STRAIGHT_FIRST && Run.steps(second) > 0);
        return swap ? pack(second, first) : pack(first, second);
    }

    private static long pack(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    public static int firstRun(long path) {
        return (int) (path >>> Integer.SIZE);
    }

    public static int secondRun(long path) {
        return (int) path;
    }

    public static int firstAxis(long path) {
        return Direction.axis(firstDirection(path));
    }

    public static int lastAxis(long path) {
        return Direction.axis(lastDirection(path));
    }

    public static int firstDirection(long path) {
        return Run.direction(firstRun(path));
    }

    public static int lastDirection(long path) {
        return Run.direction(Run.steps(secondRun(path)) == 0 ? firstRun(path) : secondRun(path));
    }
}
