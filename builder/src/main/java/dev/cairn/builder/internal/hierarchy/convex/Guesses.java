package dev.cairn.builder.internal.hierarchy.convex;

import dev.cairn.builder.internal.hierarchy.order.Part;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's ways to guess a separator. Each makes a fixed number of guesses, so no clock bounds a build. */
final class Guesses {
    private static final double[] POSITIONS = {0.5, 0.42, 0.58};
    private static final int LINES = 4;
    private static final int CHUNK = 3;

    private Guesses() {}

    /** One shortest path from border to border, without the nodes that separate nothing. */
    static Stream<int[]> shortestPaths(Region region) {
        return DoubleStream.of(POSITIONS)
                .mapToObj(share -> trimmed(region.part(), region.pathAcross(region.quantile(share), node -> true)));
    }

    /**
     * A shortest path through the centres of open 3×3 chunks, drawn out to the walls. It has a parallel path on each
     * side, and where those are shortest paths, the parts are convex (Lemma 8).
     */
    static Stream<int[]> twoPaths(Region region) {
        IntToLongFunction chunk =
                node -> (long) (region.along()[node] / CHUNK) << Integer.SIZE | region.across()[node] / CHUNK;
        Long2IntOpenHashMap openCells = new Long2IntOpenHashMap();
        region.nodes().forEach(node -> openCells.addTo(chunk.applyAsLong(node), 1));
        IntPredicate joinsCentres = node -> (region.along()[node] % CHUNK == 1 || region.across()[node] % CHUNK == 1)
                && openCells.get(chunk.applyAsLong(node)) == CHUNK * CHUNK;
        return DoubleStream.of(POSITIONS)
                .mapToObj(share -> region.pathAcross(region.quantile(share) / CHUNK * CHUNK + 1, joinsCentres))
                .filter(path -> !path.isEmpty())
                .map(path -> drawnOut(region, path));
    }

    /** The shortest rows or columns among those that leave a third of the nodes on each side. */
    static Stream<int[]> lines(Region region) {
        return region.shortestLines(region.quantile(1 / 3.0), region.quantile(2 / 3.0))
                .limit(LINES)
                .mapToObj(region::line);
    }

    private static int[] drawnOut(Region region, IntArrayList path) {
        int last = path.topInt();
        for (int node = path.getInt(0); (node = region.neighbour(node, -1)) >= 0; ) path.add(node);
        for (int node = last; (node = region.neighbour(node, 1)) >= 0; ) path.add(node);
        return path.intStream().distinct().toArray();
    }

    /** A node of the path that touches one piece at most joins that piece. */
    private static int[] trimmed(Part part, IntArrayList path) {
        int[] piece = new int[part.size()];
        int count = 0;
        for (Part component : new Part(IntStream.range(0, part.size()).toArray(), part.first(), part.head())
                .without(path.toIntArray())) {
            count++;
            for (int node : component.nodes()) piece[node] = count;
        }
        IntArrayList kept = new IntArrayList();
        path.forEach(node -> {
            int[] touched = IntStream.range(part.first()[node], part.first()[node + 1])
                    .map(arc -> piece[part.head()[arc]])
                    .filter(one -> one > 0)
                    .distinct()
                    .toArray();
            if (touched.length == 1) piece[node] = touched[0];
            else kept.add(node);
        });
        return kept.toIntArray();
    }
}
