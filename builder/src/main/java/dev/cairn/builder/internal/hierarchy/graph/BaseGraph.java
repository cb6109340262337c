package dev.cairn.builder.internal.hierarchy.graph;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graph that gets contracted. It has no loops and no parallel arcs.
 *
 * @param in the arcs turned round, or {@code out} itself if the graph is undirected
 * @param places the place of each node, in rising order
 * @param grid what a graph that lies on a grid knows besides
 * @param junctions on roads, for each node the first of its junction
 */
public record BaseGraph(
        Adjacency out,
        Adjacency in,
        int[] places,
        @Nullable Coordinates coordinates,
        @Nullable OnGrid grid,
        int @Nullable [] junctions) {

    /** A graph that is not one of roads. */
    public BaseGraph(
            Adjacency out, Adjacency in, int[] places, @Nullable Coordinates coordinates, @Nullable OnGrid grid) {
        this(out, in, places, coordinates, grid, null);
    }

    /** Such a graph always counts as directed, since two roads that mirror each other in time need not in metres. */
    public boolean isOfRoads() {
        return junctions != null;
    }
    /**
     * How arcs cross a grid.
     *
     * @param bends for each of a side's {@link #arcs}, a bit for each {@link Freespace} bend that is open from its tail, and none for a jump through a portal
     */
    public record OnGrid(CellGrid cells, Movement movement, Freespace freespace, PerSide<byte[]> bends) {
        /** Whether the arc between two cells, whichever way it points, is a portal. The ends of those have no other arcs but steps. */
        public boolean isJump(int from, int to) {
            return cells.portals().isEnd(from) && cells.shape().isJump(from, to);
        }

        /** Whether the canonical freespace path between two cells is open, and has this weight. */
        public boolean isReachable(int from, int to, long weight) {
            if (weight != freespace.weight(from, to)) return false;
            long path = freespace.path(from, to, freespace.canonicalBend(from, to));
            return isOpen(from, Freespace.firstRun(path)) && isOpen(to, Freespace.secondRun(path) ^ Run.REVERSED);
        }

        private boolean isOpen(int from, int run) {
            GridShape shape = cells.shape();
            int direction = Run.direction(run);
            for (int i = 0, cell = from; i < Run.steps(run); i++, cell += shape.stride(direction)) {
                if (!movement.allows(cells, shape.x(cell), shape.y(cell), direction)) return false;
            }
            return true;
        }
    }

    public int nodes() {
        return places.length;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isUndirected() {
        return in == out;
    }

    /** The sides that differ: one if it is undirected, else two. */
    public List<Side> sides() {
        return isUndirected() ? List.of(Side.UP) : List.of(Side.UP, Side.DOWN);
    }

    /** Those that become a side's edges. */
    public Adjacency arcs(Side side) {
        return side == Side.UP ? out : in;
    }

    public OnGrid requireGrid() {
        return requireNonNull(grid, "the graph lies on no grid");
    }

    /** Who is next to whom, whichever way the arcs point. */
    public Adjacency neighbours() {
        return isUndirected() ? out : out.bothWays(in);
    }
}
