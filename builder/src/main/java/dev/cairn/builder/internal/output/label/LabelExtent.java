package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.query.search.label.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many labels and entries there are, and the greatest value of each field. That is all that the widths of their
 * sections depend on, so it tells their size before they are written.
 */
record LabelExtent(int labels, long entries, int longest, long heaviest, long mostEdges, long greatestCode) {
    static final LabelExtent NONE = new LabelExtent(0, 0, 0, 0, 0, 0);

    /** That of one node's labels. It is null if the node has none on some side. */
    static @Nullable LabelExtent of(int node, List<LabelSide> sides) {
        LabelExtent all = new LabelExtent(1, 0, 0, 0, 0, 0);
        for (LabelSide side : sides) {
            LabelTable table = side.table();
            int size = table.records(node).length;
            if (size == 0) return null;
            long heaviest = 0;
            long greatestCode = 0;
            for (long record : table.records(node)) heaviest = Math.max(heaviest, table.weight(record));
            for (long way : table.ways(node)) greatestCode = Math.max(greatestCode, LabelTable.code(way));
            all = all.plus(new LabelExtent(0, size, size, heaviest, side.edges().degree(node), greatestCode));
        }
        return all;
    }

    LabelExtent plus(LabelExtent other) {
        return new LabelExtent(
                labels + other.labels,
                entries + other.entries,
                Math.max(longest, other.longest),
                Math.max(heaviest, other.heaviest),
                Math.max(mostEdges, other.mostEdges),
                Math.max(greatestCode, other.greatestCode));
    }

    int hubBits() {
        return Edges.keyBits(labels);
    }

    int positionBits() {
        return Edges.keyBits(longest);
    }

    int recordWidth() {
        return SectionBytes.widthFor((heaviest + 1 << hubBits()) - 1);
    }

    int hopWidth(boolean hasTurns) {
        return SectionBytes.widthFor(
                (Math.max(1, mostEdges) << positionBits() + (hasTurns ? Labels.VARIANT_BITS : 0)) - 1);
    }

    int codeWidth() {
        return SectionBytes.widthFor(greatestCode);
    }
}
