package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.base.DirectedGraph;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.graph.DimacsReader;
import dev.cairn.builder.internal.input.map.ExactWeights;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.Changed;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.ChangeTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A graph's arcs, one for each pair of ends, each with a weight or closed. */
public final class StoredGraph implements StoredMap {

    private final long[] ids;
    private final long @Nullable [] points;

    /** Sorted. An arc is its tail times the number of nodes, plus its head. */
    private final long[] arcs;

    private final ExactWeights weights;
    private final int storedDecimals;
    private final BitSet changed = new BitSet();

    private StoredGraph(long[] ids, long @Nullable [] points, long[] arcs, ExactWeights weights) {
        storedDecimals = weights.decimals();
        this.ids = ids;
        this.points = points;
        this.arcs = arcs;
        this.weights = weights;
    }

    static StoredGraph of(InputGraph input) {
        long[] keys = IntStream.range(0, input.tails().length)
                .mapToLong(i -> (long) input.tails()[i] * input.ids().length + input.heads()[i])
                .toArray();
        long[] arcs = LongStream.of(keys).sorted().distinct().toArray();
        long[] weights = new long[arcs.length];
        Arrays.fill(weights, Long.MAX_VALUE);
        for (int i = 0; i < keys.length; i++) {
            int arc = Arrays.binarySearch(arcs, keys[i]);
            weights[arc] = Math.min(weights[arc], input.weights()[i]);
        }
        return new StoredGraph(input.ids(), input.points(), arcs, new ExactWeights(weights, input.decimals()));
    }

    public static StoredGraph read(IndexFile file) {
        Places places = new Places(file);
        // An older customizable file has its arcs as one list.
        boolean isList = !file.has(Section.OUT_HEADS);
        return new StoredGraph(
                IntStream.range(0, places.count()).mapToLong(places.ids()::id).toArray(),
                file.has(Section.COORDINATES)
                        ? file.column(Section.COORDINATES).stream().toArray()
                        : null,
                isList
                        ? file.column(Section.ARCS).stream().toArray()
                        : listed(new Arcs(file, places.count()), places.count()),
                new ExactWeights(
                        file.column(isList ? Section.ARC_WEIGHTS : Section.OUT_WEIGHTS).stream()
                                .map(stored -> stored + Arcs.CLOSED)
                                .toArray(),
                        Metric.decimals(file)));
    }

    private static long[] listed(Arcs arcs, int places) {
        long[] list = new long[arcs.first(places)];
        for (int tail = 0; tail < places; tail++) {
            for (int arc = arcs.first(tail); arc < arcs.first(tail + 1); arc++)
                list[arc] = (long) tail * places + arcs.head(arc);
        }
        return list;
    }

    /** Sets the weight of an arc, or closes it with null. If there is none, {@code where} is blamed. */
    public void change(long from, long to, @Nullable BigDecimal weight, String where) throws BadInput {
        set(find(from, to, where), weight, where);
    }

    private int find(long from, long to, String where) throws BadInput {
        int tail = Arrays.binarySearch(ids, from);
        int head = Arrays.binarySearch(ids, to);
        int arc = tail < 0 || head < 0 ? -1 : Arrays.binarySearch(arcs, (long) tail * ids.length + head);
        if (arc < 0) throw new BadInput(where, Arcs.neverHad(from, to));
        return arc;
    }

    private void set(int arc, @Nullable BigDecimal weight, String where) throws BadInput {
        long units;
        try {
            units = weight == null ? Arcs.CLOSED : weights.toUnits(weight);
        } catch (IllegalArgumentException e) {
            throw new BadInput(where, String.valueOf(e.getMessage()));
        }
        if (weights.get(arc) == units) return;
        weights.set(arc, units);
        changed.set(tail(arc));
        changed.set(head(arc));
    }

    @Override
    public void change(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Format format = Format.of(in, file.toString(), grids.text());
        Lines lines = grids.text().lines(in, file.toString());
        if (format == Format.DIMACS) {
            replaceAll(of(DimacsReader.read(lines, null, grids.text())), lines.name());
            return;
        }
        ChangeTable.readArcs(lines, (from, to, weight) -> change(from, to, weight, lines.where()));
    }

    @Override
    public void change(Changed overlay) throws BadInput {
        for (ChangedGraph.Arc arc : ((ChangedGraph) overlay).given())
            change(ids[arc.tail()], ids[arc.head()], arc.weight(), "the overlay");
    }

    @Override
    public boolean keepsUnit() {
        return weights.decimals() == storedDecimals;
    }

    private void replaceAll(StoredGraph other, String where) throws BadInput {
        BitSet named = new BitSet();
        for (int i = 0; i < other.arcs.length; i++) {
            int arc = find(other.ids[other.tail(i)], other.ids[other.head(i)], where);
            set(
                    arc,
                    BigDecimal.valueOf(other.weights.get(i), other.weights.decimals())
                            .stripTrailingZeros(),
                    where);
            named.set(arc);
        }
        int missing = named.nextClearBit(0);
        if (missing < arcs.length) {
            throw new BadInput(
                    where,
                    "it lacks the arc from " + ids[tail(missing)] + " to " + ids[head(missing)]
                            + "; to change only some arcs, list them in a table of from, to and weight");
        }
    }

    private int tail(int arc) {
        return (int) (arcs[arc] / ids.length);
    }

    private int head(int arc) {
        return (int) (arcs[arc] % ids.length);
    }

    @Override
    public BaseGraph write(IndexWriter file) throws IOException {
        return DirectedGraph.of(edited(), file);
    }

    @Override
    public InputGraph edited() {
        return new InputGraph(
                ids,
                IntStream.range(0, arcs.length).map(this::tail).toArray(),
                IntStream.range(0, arcs.length).map(this::head).toArray(),
                weights.toArray(),
                weights.decimals(),
                points);
    }

    @Override
    public IntStream changedNodes() {
        return changed.stream();
    }
}
