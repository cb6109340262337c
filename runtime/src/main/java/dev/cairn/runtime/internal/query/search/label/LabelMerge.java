package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/**
 * The textbook query on hub labels, for ends that are single nodes and where turns do not count: one merge of two
 * sorted lists. It stops below the higher of the two nodes, since no hub can lie there.
 */
public final class LabelMerge implements HierarchySearch {
    private final Labels up;
    private final Labels down;
    private int bestUp;
    private int bestDown;

    public LabelMerge(IndexFile file, Nodes nodes) {
        up = new Labels(file, Side.UP, nodes.count());
        down = new Labels(file, Side.DOWN, nodes.count());
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        long best = Metric.INFINITE;
        int floor = Math.max(source.node(0), target.node(0));
        int i = up.first(source.node(0));
        int j = down.first(target.node(0));
        for (int upEnd = up.first(source.node(0) + 1), downEnd = down.first(target.node(0) + 1);
                i < upEnd && j < downEnd; ) {
            long rising = up.record(i);
            long falling = down.record(j);
            if (Math.min(up.hub(rising), down.hub(falling)) < floor) break;
            int lead = up.hub(rising) - down.hub(falling);
            if (lead == 0 && up.weight(rising) + down.weight(falling) < best) {
                best = up.weight(rising) + down.weight(falling);
                bestUp = i;
                bestDown = j;
            }
            i += ~lead >>> 31;
            j += (lead - 1) >>> 31;
        }
        return best;
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        long best = weight(source, target);
        if (best < Metric.INFINITE) {
            hops.clear();
            up.trace(source.node(0), bestUp, hops);
            hops.endAt(Side.UP, 0);
            down.trace(target.node(0), bestDown, hops);
            hops.endAt(Side.DOWN, 0);
        }
        return best;
    }
}
