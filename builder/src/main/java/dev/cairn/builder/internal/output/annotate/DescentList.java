package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Edges;
import java.io.IOException;
import java.util.function.IntToLongFunction;

/** The downward edges under their upper ends, highest lower end first, as forward search reads them. */
public final class DescentList {
    private DescentList() {}

    public static void write(Hierarchy hierarchy, IndexWriter file) throws IOException {
        Incoming descents = Incoming.of(hierarchy.down());
        int nodeBits = Edges.keyBits(hierarchy.nodes());
        file.write(Section.DESCENT_OFFSETS, descents.first());
        write(Section.DESCENT_EDGES, descents, i -> (long) descents.arc()[i] << nodeBits | descents.tail()[i], file);
    }

    /** Writes a value for each descent, given by its position in {@code descents}. */
    static void write(Section section, Incoming descents, IntToLongFunction value, IndexWriter file)
            throws IOException {
        int[] first = descents.first();
        long[] values = new long[descents.arc().length];
        for (int node = 0; node < first.length - 1; node++) {
            for (int i = first[node]; i < first[node + 1]; i++)
                values[first[node] + first[node + 1] - 1 - i] = value.applyAsLong(i);
        }
        file.write(section, values);
    }
}
