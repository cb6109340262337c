package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.graph.DimacsReader;
import dev.cairn.builder.internal.input.map.DecimalWeights;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.ChangeTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A graph while its arcs get new weights, from a table or from a DIMACS file with the same arcs. */
final class EditedGraph extends EditedMap {
    private final IndexFile index;
    private final Places places;
    private final int[] tails;
    private final Arcs arcs;
    private final Consumer<String> notices;
    private ChangedGraph changes;

    EditedGraph(IndexFile index, Places places, Consumer<String> notices) {
        this.notices = notices;
        this.index = index;
        this.places = places;
        changes = new ChangedGraph(index, places);
        arcs = changes.arcs();
        tails = new int[arcs.first(places.count())];
        for (int tail = 0; tail < places.count(); tail++)
            Arrays.fill(tails, arcs.first(tail), arcs.first(tail + 1), tail);
        changes = changes.over(
                IntStream.range(0, tails.length).mapToLong(arcs::weight).toArray(), changes.decimals());
    }

    @Override
    ChangedMap changes() {
        return changes;
    }

    @Override
    public void read(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Format format = Format.of(in, file.toString(), grids.text());
        Lines lines = grids.text().lines(in, file.toString());
        if (format == Format.DIMACS) {
            InputGraph whole = DimacsReader.read(lines, null, grids.text());
            change(lines.name(), same -> replaceAll(whole));
        } else {
            readTable(ChangeTable.ARCS, lines);
        }
    }

    private void replaceAll(InputGraph whole) {
        long[] weights = new long[tails.length];
        Arrays.fill(weights, Long.MAX_VALUE);
        for (int i = 0; i < whole.tails().length; i++) {
            int arc = changes.find(whole.ids()[whole.tails()[i]], whole.ids()[whole.heads()[i]]);
            weights[arc] = Math.min(weights[arc], whole.weights()[i]);
        }

        for (int arc = 0; arc < weights.length; arc++) {
            if (weights[arc] == Long.MAX_VALUE)
                throw new IllegalArgumentException("it lacks the arc from "
                        + places.ids().id(tails[arc]) + " to " + places.ids().id(arcs.head(arc))
                        + "; to change only some arcs, list them in a table of from, to and weight");
        }
        changes = changes.over(weights, whole.decimals());
    }

    @Override
    public InputGraph toInput(IndexWriter file) {

        int[] heads = index.column(Section.OUT_HEADS).toInts();
        DecimalWeights weights = new DecimalWeights();
        for (int arc = 0; arc < heads.length; arc++)
            weights.add(Math.max(Arcs.CLOSED, changes.weight(tails[arc], heads[arc], arc)), changes.decimals());
        DecimalWeights.InUnits whole = weights.toUnits(tails, heads, places.count(), notices);
        return InputGraph.between(index, tails, heads, whole.units(), whole.decimals());
    }

    @Override
    public BigDecimal keptWeight(long from, long to, BigDecimal given) {
        int arc = changes.find(from, to);
        return BigDecimal.valueOf(changes.weight(tails[arc], arcs.head(arc), arc), changes.decimals());
    }
}
