package dev.cairn.builder.internal.hierarchy.convex;

import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.hierarchy.order.InertialFlow;
import dev.cairn.builder.internal.hierarchy.order.Part;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a 2/3-balanced separator of one part whose pieces are all convex. */
record ConvexSeparator(Part part, Coordinates cells, ConvexityCheck check, IntPredicate hull) {
    private static final int MINIMUM_CUTS = 2;

    /** Hole cutting gives up when its separator passes this share of the part, and this many nodes more. */
    private static final double LARGEST_SHARE = 0.125;

    private static final int SPARE_NODES = 64;

    /** The separator is given by nodes of the whole graph. */
    record Split(SeparatorHeuristic heuristic, int[] separator, List<Piece> pieces) {}

    record Piece(Part part, boolean isConvex) {}

    Split find() {
        List<int[]> cuts = new InertialFlow(cells).balancedSeparators(part);
        return firstConvex(SeparatorHeuristic.MINIMUM_CUT, cuts.stream().limit(MINIMUM_CUTS))
                .or(() -> guess(SeparatorHeuristic.SHORTEST_PATH, Guesses::shortestPaths))
                .or(() -> guess(SeparatorHeuristic.TWO_PATHS, Guesses::twoPaths))
                .or(() -> guess(SeparatorHeuristic.LINE, Guesses::lines))
                .or(() -> cutHoles(cuts.get(0)))
                .orElseGet(() -> new Split(
                        SeparatorHeuristic.NONE,
                        inGraph(part, cuts.get(0)),
                        part.without(cuts.get(0)).stream()
                                .map(piece -> new Piece(piece, check.detour(piece, hull) == null))
                                .toList()));
    }

    private Optional<Split> guess(SeparatorHeuristic heuristic, Function<Region, Stream<int[]>> guesses) {
        return firstConvex(
                heuristic,
                Region.bothWays(part, cells).stream()
                        .flatMap(guesses)
                        .sorted(Comparator.comparingInt(separator -> separator.length)));
    }

    private Optional<Split> firstConvex(SeparatorHeuristic heuristic, Stream<int[]> separators) {
        for (int[] separator : separators.toList()) {
            List<Part> pieces = part.without(separator);
            if (pieces.stream().allMatch(piece -> 3L * piece.size() <= 2L * part.size())
                    && check.areConvex(pieces, hull)) {
                return Optional.of(convex(heuristic, inGraph(part, separator), pieces));
            }
        }
        return Optional.empty();
    }

    /**
     * A detour and the way inside its piece enclose a hole. The paper cuts across every hole; this cuts only across
     * those, by the shortest line between the detour's ends, until no piece has one.
     */
    private Optional<Split> cutHoles(int[] firstCut) {
        IntArrayList separator = new IntArrayList(inGraph(part, firstCut));
        Deque<Part> unchecked = new ArrayDeque<>(part.without(firstCut));
        List<Part> pieces = new ArrayList<>();
        while (!unchecked.isEmpty()) {
            Part piece = unchecked.pop();
            ConvexityCheck.Detour detour = check.detour(piece, hull);
            if (detour == null) {
                pieces.add(piece);
                continue;
            }
            int[] line = lineBetween(piece, detour);
            separator.addElements(separator.size(), inGraph(piece, line));
            if (separator.size() > LARGEST_SHARE * part.size() + SPARE_NODES) return Optional.empty();
            unchecked.addAll(piece.without(line));
        }
        return Optional.of(convex(SeparatorHeuristic.HOLE_CUTTING, separator.toIntArray(), pieces));
    }

    private int[] lineBetween(Part piece, ConvexityCheck.Detour detour) {
        boolean isWide = Math.abs(cells.x()[detour.from()] - cells.x()[detour.to()])
                >= Math.abs(cells.y()[detour.from()] - cells.y()[detour.to()]);
        int[] along = isWide ? cells.x() : cells.y();
        int from = Math.min(along[detour.from()], along[detour.to()]);
        int to = Math.max(along[detour.from()], along[detour.to()]);
        Region region = Region.bothWays(piece, cells).get(isWide ? 0 : 1);
        int margin = (to - from) / 8;
        return region.line(
                region.shortestLines(from + margin, to - margin).findFirst().orElseThrow());
    }

    private static Split convex(SeparatorHeuristic heuristic, int[] separator, List<Part> pieces) {
        return new Split(
                heuristic,
                separator,
                pieces.stream().map(piece -> new Piece(piece, true)).toList());
    }

    private static int[] inGraph(Part part, int[] nodes) {
        return IntStream.of(nodes).map(node -> part.nodes()[node]).toArray();
    }
}
