package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.output.unpack.PathSplits;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.unpack.ListedPaths;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;

/**
 * Writes what the edges of a hierarchy on roads stand for: their midpoints, their {@link EdgeMetres}, and the
 * {@link ListedPaths}. An unpack table would list every short path, in five times the bytes.
 */
public final class RoadPaths {

    /** The short halves of long paths are listed, and so are the short edges of a node with this many below it, since any long route may take one. */
    private static final int HIGH = 1000;

    private final Hierarchy hierarchy;
    private final IndexWriter file;
    private final Workers workers;
    private final PerSide<OneSide> sides;

    /**
     * By edge.
     *
     * @param midpoints how far below its tail it splits, or 0
     * @param roads the directed road of one that does not split
     * @param lengths its number of arcs, up to one more than a list may have
     */
    private record OneSide(
            Adjacency edges, int[] midpoints, int[] roads, long[] metres, byte[] lengths, boolean[] isHalfOfLong) {
        OneSide(Adjacency edges, int[] midpoints) {
            this(
                    edges,
                    midpoints,
                    new int[edges.arcs()],
                    new long[edges.arcs()],
                    new byte[edges.arcs()],
                    new boolean[edges.arcs()]);
        }
    }

    public RoadPaths(Hierarchy hierarchy, IndexWriter file, Workers workers) {
        this.hierarchy = hierarchy;
        this.file = file;
        this.workers = workers;
        sides = PerSide.of(
                hierarchy.base(),
                side -> new OneSide(hierarchy.edges(side), PathSplits.midpoints(hierarchy, side, workers)));
        long[] metresOfRoad = new long[new Roads(file).count()];
        workers.forEach(
                metresOfRoad.length,
                workers.perThread(() -> RoadGraph.view(file)),
                (roads, road) -> metresOfRoad[road] = EdgeMetres.unitsOf(roads.metresOf(road)));
        new TreeSchedule(hierarchy.order(), workers).bottomUp(() -> RoadGraph.view(file), (roads, node) -> {
            measure(node, Side.UP, roads, metresOfRoad);
            measure(node, Side.DOWN, roads, metresOfRoad);
        });
    }

    private void measure(int tail, Side side, Roads roads, long[] metresOfRoad) {
        OneSide own = sides.get(side);
        for (int edge = own.edges().first()[tail]; edge < own.edges().first()[tail + 1]; edge++) {
            int from = side == Side.UP ? tail : own.edges().head()[edge];
            int to = side == Side.UP ? own.edges().head()[edge] : tail;
            int bottom = tail - own.midpoints()[edge];
            if (bottom == tail) {
                own.roads()[edge] = roads.quickestDirectedRoad(hierarchy.place(from), hierarchy.place(to));
                own.metres()[edge] = metresOfRoad[own.roads()[edge] / 2];
                own.lengths()[edge] = 1;
            } else {
                join(hierarchy.down().find(bottom, from), hierarchy.up().find(bottom, to), own, edge);
            }
        }
    }

    private void join(int descent, int ascent, OneSide own, int edge) {
        own.metres()[edge] = sides.down().metres()[descent] + sides.up().metres()[ascent];
        int length = sides.down().lengths()[descent] + sides.up().lengths()[ascent];
        own.lengths()[edge] = (byte) Math.min(length, ListedPaths.MOST_STEPS + 1);
        if (length <= ListedPaths.MOST_STEPS) return;
        sides.down().isHalfOfLong()[descent] = true;
        sides.up().isHalfOfLong()[ascent] = true;
    }

    /** The edges must be in the file already, since a search can carry the metres only where there is a tree. */
    public void write(boolean withLists) throws IOException {
        for (Side side : Side.values()) {
            if (!withLists) {
                writeEdges(side);
                continue;
            }
            try (Lists lists = workers.beside(() -> writeEdges(side), () -> new Lists(side))) {
                lists.write();
            }
        }
    }

    private void writeEdges(Side side) throws IOException {
        long[] metres = sides.get(side).metres();
        file.pack(side.of(Section.UP_MIDPOINTS), sides.get(side).midpoints());
        if (file.has(Section.TREE_DEPTHS)) file.pack(side.of(Section.UP_METRES), metres.length, edge -> metres[edge]);
    }

    private final class Lists implements AutoCloseable {
        private final Side side;
        private final IntArrayList edges = new IntArrayList();
        private final IntArrayList offsets = IntArrayList.of(0);
        private final LongStore steps = new LongStore();

        Lists(Side side) {
            this.side = side;
            fill(hierarchy.order().subtreeSizes());
        }

        private void fill(int[] subtreeSizes) {
            OneSide own = sides.get(side);
            own.edges().forEach((tail, head, edge) -> {
                if (own.lengths()[edge] > ListedPaths.MOST_STEPS
                        || !(own.isHalfOfLong()[edge] || subtreeSizes[tail] >= HIGH)) return;
                addSteps(side == Side.UP ? tail : head, side == Side.UP ? head : tail);
                edges.add(edge);
                offsets.add(Math.toIntExact(steps.size()));
            });
        }

        private void addSteps(int from, int to) {
            OneSide own = sides.get(from < to ? Side.UP : Side.DOWN);
            int tail = Math.min(from, to);
            int edge = own.edges().find(tail, Math.max(from, to));
            if (own.midpoints()[edge] == 0) {
                steps.add(ListedPaths.step(own.roads()[edge], hierarchy.place(to)));
            } else {
                addSteps(from, tail - own.midpoints()[edge]);
                addSteps(tail - own.midpoints()[edge], to);
            }
        }

        void write() throws IOException {
            file.writeSet(
                    side.of(Section.UP_LISTED_EDGES),
                    edges.toIntArray(),
                    hierarchy.edges(side).arcs());
            file.pack(side.of(Section.UP_LIST_OFFSETS), offsets.toIntArray());
            file.pack(side.of(Section.UP_LISTS), (int) steps.size(), steps::get);
        }

        @Override
        public void close() {
            steps.close();
        }
    }
}
