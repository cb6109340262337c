package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.CellSet;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that have hub labels: the top of the elimination tree, as far down as the file's budget reached. Every
 * ancestor of such a node has a label too. They are also the hubs, and labels name them by their number in this set, so
 * a table by hub is no larger than the set.
 */
public final class LabelledNodes {
    public static final LabelledNodes NONE = new LabelledNodes();

    /** Null if all nodes have labels, or none. */
    private final @Nullable CellSet members;

    private final int count;

    private LabelledNodes() {
        members = null;
        count = 0;
    }

    public LabelledNodes(IndexFile file, int nodes) {
        if (file.has(Section.UP_LABELS) && file.has(Section.LABELLED_NODES)) {
            members = new CellSet(file.column(Section.LABELLED_NODES, CellSet.words(nodes)));
            // The last node is a root, but of a component that may have no labels.
            count = members.rank(nodes - 1) + (members.contains(nodes - 1) ? 1 : 0);
            if (count < 0 || count > nodes) throw FormatException.damaged(count + " nodes have labels");
        } else {
            members = null;
            count = file.has(Section.UP_LABELS) ? nodes : 0;
        }
    }

    public int count() {
        return count;
    }

    /** Whether some nodes have labels and others have none. */
    public boolean areSome() {
        return members != null;
    }

    public boolean contains(int node) {
        return members == null ? count > 0 : members.contains(node);
    }

    /** The number of a labelled node as a hub. Hubs are in the order of their nodes. */
    public int hub(int node) {
        return members == null ? node : members.rank(node);
    }
}
