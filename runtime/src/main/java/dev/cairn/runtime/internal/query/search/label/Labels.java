package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.jspecify.annotations.Nullable;

/**
 * One side's hub labels. A node's <em>label</em> is its upward search space, worked out beforehand and pruned, so that
 * a query needs no search. It is a list of <em>entries</em>, each an upward path to a <em>hub</em>, highest hub first
 * and the node itself last. An entry's record has the weight in its high bits and the hub in its low bits. Where turns count, a hub may have several
 * entries. With its turns and its first edge, an entry takes about 11 bytes.
 *
 * <p>On the corner graph a label is split into <em>runs</em> by the direction in which its paths set out, with the node
 * itself in a last one. After a leg that turns, a path need only go straight on or round the corner's obstacle, so a
 * seed reads few runs, and most seeds on a wall read none.
 */
public final class Labels implements SearchSpace {
    public static final int VARIANT_BITS = 4;

    public static final int SPLIT_RUNS = Direction.COUNT + 1;

    private final Side side;
    private final LabelledNodes labelled;
    private final @Nullable Column onward;
    private final int runsPerNode;
    private final Edges edges;
    private final Column offsets;
    private final Column records;
    private final Column hops;
    private final int hubBits;
    private final int hubMask;
    private final int fractionBits;
    private final int positionBits;
    private final int variantBits;

    public Labels(IndexFile file, Side side, int nodes) {
        this.side = side;
        labelled = new LabelledNodes(file, nodes);
        edges = new Edges(file, side, nodes);
        onward = file.find(Section.ONWARD_DIRECTIONS);
        runsPerNode = onward == null ? 1 : SPLIT_RUNS;
        offsets = file.column(side.of(Section.UP_LABEL_OFFSETS), (long) labelled.count() * runsPerNode + 1);
        records = file.column(side.of(Section.UP_LABELS), offsets.get(offsets.size() - 1));
        hops = file.column(side.of(Section.UP_LABEL_HOPS), records.size());
        hubBits = Edges.keyBits(labelled.count());
        hubMask = (1 << hubBits) - 1;
        fractionBits = Metric.fractionBits(file);
        positionBits = file.get(Parameter.LABEL_POSITION_BITS, 0, 31);
        variantBits = file.has(Section.UP_LABEL_TURNS) ? VARIANT_BITS : 0;
    }

    LabelledNodes labelled() {
        return labelled;
    }

    /** The first entry of a label. Here and below, its owner is named by its {@linkplain LabelledNodes#hub number as a hub}. */
    int first(int hub) {
        return first(hub, 0);
    }

    int first(int hub, int run) {
        return offsets.getInt((long) hub * runsPerNode + run);
    }

    /** A bit for each run that a path with this {@linkplain Seeds#heading heading} must read, besides the last entry. */
    int runs(int hub, int heading) {
        return onward == null ? 1 : onward.getInt((long) hub * SPLIT_RUNS + heading);
    }

    long record(int entry) {
        return records.get(entry);
    }

    int hub(long record) {
        return (int) record & hubMask;
    }

    long weight(long record) {
        return record >>> hubBits << fractionBits;
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        for (int seed = 0; seed < seeds.size(); seed++) {
            for (int entry = first(seeds.node(seed)), end = first(seeds.node(seed) + 1); entry < end; entry++) {
                visitor.visit(hub(record(entry)), seeds.weight(seed) + weight(record(entry)));
            }
        }
    }

    /**
     * Adds the hops of a node's entry, from the hub down. Each entry names its first edge, and the entry at its head that
     * goes on.
     */
    void trace(int start, int firstEntry, UpDownPath path) {
        int before = path.size();
        int hub = hub(record(firstEntry));
        for (int node = start, entry = firstEntry; labelled.hub(node) < hub; ) {
            long hop = hops.get(entry);
            int edge = edges.first(node) + (int) (hop >>> positionBits + variantBits);
            int head = edges.head(edge, edges.record(edge));
            if (head <= node) throw FormatException.damaged("a label leads down");
            path.add(side, edge, (int) (hop >>> positionBits) & (1 << variantBits) - 1, node, head);
            entry = first(labelled.hub(head)) + ((int) hop & (1 << positionBits) - 1);
            node = head;
        }
        path.turnRound(before);
    }
}
