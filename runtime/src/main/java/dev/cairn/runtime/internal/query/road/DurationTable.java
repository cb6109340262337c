package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The times, and perhaps the metres, from each of some places on roads to each of some others. Each pair has its
 * {@link RouteEnds} decided for itself, so that it agrees with the single route.
 *
 * @param sources for each, the farthest that any of its pairs moved it
 * @param millis source by source
 * @param metres the same, or empty
 */
public record DurationTable(List<Snap> sources, List<Snap> targets, double[] millis, double[] metres) {
    /** So many places on each side are worked on at once, which bounds the memory and the time between checkpoints. */
    private static final int BLOCK = 256;

    /** The checkpoint is run now and then, and may throw to end the work. */
    public static DurationTable of(
            RouteEnds ends, List<Snap> sources, List<Snap> targets, boolean withMetres, Runnable checkpoint) {
        int pairs = Math.multiplyExact(sources.size(), targets.size());
        DurationTable table = new DurationTable(
                new ArrayList<>(sources),
                new ArrayList<>(targets),
                new double[pairs],
                new double[withMetres ? pairs : 0]);
        Arrays.fill(table.millis, Double.POSITIVE_INFINITY);
        Arrays.fill(table.metres, Double.POSITIVE_INFINITY);
        List<Block> columns = Block.all(targets, ends::choices, Snap::asEnd, checkpoint);
        for (Block rows : Block.all(sources, ends::choices, Snap::asStart, checkpoint)) {
            for (Block block : columns) table.fill(ends, rows, block, checkpoint);
        }
        return table;
    }

    /** The choices of some places in a row, with the positions of them all and where each place's begin. */
    private record Block(int first, List<List<Snap>> choices, List<RoadPosition> positions, int[] offsets) {
        static List<Block> all(
                List<Snap> places,
                Function<Snap, List<Snap>> choose,
                Function<Snap, RoadPosition> position,
                Runnable checkpoint) {
            List<Block> blocks = new ArrayList<>();
            for (int first = 0; first < places.size(); first += BLOCK) {
                checkpoint.run();
                List<List<Snap>> choices = places.subList(first, Math.min(places.size(), first + BLOCK)).stream()
                        .map(choose)
                        .toList();
                int[] offsets = new int[choices.size() + 1];
                for (int i = 0; i < choices.size(); i++)
                    offsets[i + 1] = offsets[i] + choices.get(i).size();
                blocks.add(new Block(
                        first,
                        choices,
                        choices.stream().flatMap(List::stream).map(position).toList(),
                        offsets));
            }
            return blocks;
        }
    }

    private void fill(RouteEnds ends, Block rows, Block columns, Runnable checkpoint) {
        RoadMatrix matrix = RoadMatrix.of(ends, rows.positions(), columns.positions(), metres.length > 0);
        for (int row = 0; row < rows.choices().size(); row++) {
            checkpoint.run();
            for (int column = 0; column < columns.choices().size(); column++) {
                int firstStart = rows.offsets()[row];
                int firstEnd = columns.offsets()[column];
                List<Snap> starts = rows.choices().get(row);
                List<Snap> stops = columns.choices().get(column);
                RouteEnds.Pair pair = RouteEnds.choose(
                        starts, stops, (start, end) -> matrix.millis(firstStart + start, firstEnd + end));
                if (pair == null) continue;
                int at = (rows.first() + row) * targets.size() + columns.first() + column;
                millis[at] = matrix.millis(firstStart + pair.start(), firstEnd + pair.end());
                if (metres.length > 0) metres[at] = matrix.metres(firstStart + pair.start(), firstEnd + pair.end());
                keepFarther(sources, rows.first() + row, starts.get(pair.start()));
                keepFarther(targets, columns.first() + column, stops.get(pair.end()));
            }
        }
    }

    private static void keepFarther(List<Snap> places, int place, Snap used) {
        if (used.metres() > places.get(place).metres()) places.set(place, used);
    }
}
