package dev.cairn.runtime.internal.verify;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.ray.TiledClearances;
import dev.cairn.runtime.internal.query.unpack.PathRef;

/** Checks what queries rely on: that numbers are in range, offsets rise, edges lead up, and paths can be unpacked. */
public final class Structure {
    private final IndexFile file;
    private final Places places;
    private final Nodes nodes;

    private Structure(IndexFile file) {
        this.file = file;
        places = new Places(file);
        nodes = new Nodes(file, places);
    }

    public static void verify(IndexFile file) {
        Structure structure = new Structure(file);
        structure.verifyNodes();
        if (file.has(Section.TREE_DEPTHS)) structure.verifyTree();
        for (Side side : Side.values()) structure.verifyEdges(side);
        structure.verifyOffsets(Section.BRANCH_OFFSETS, Section.BRANCHES);
        structure.verifyOffsets(Section.LEVEL_OFFSETS, Section.LEVEL_HEADS);
        structure.verifyOffsets(Section.DESCENT_OFFSETS, Section.DESCENT_EDGES);
        structure.verifyOffsets(Section.CHORDAL_OFFSETS, Section.CHORDAL_HEADS);
        structure.verifyOffsets(Section.OUT_OFFSETS, Section.OUT_HEADS);
        structure.verifyOffsets(Section.IN_OFFSETS, Section.IN_TAILS);
        structure.verifyOffsets(Section.ROAD_OFFSETS, Section.ROAD_POINTS);
        structure.verifyOffsets(Section.EXIT_OFFSETS, Section.EXITS);
        structure.verifyOffsets(Section.PORTAL_OFFSETS, Section.PORTALS);
        for (Side side : Side.values()) {
            structure.verifyOffsets(side.of(Section.UP_LABEL_OFFSETS), side.of(Section.UP_LABELS));
            structure.verifyOffsets(side.of(Section.UP_LIST_OFFSETS), side.of(Section.UP_LISTS));
        }
        if (file.has(Section.LABELLED_NODES)) structure.verifyLabelledNodes();
        structure.verifyTiles(Section.WALL_TILES, Section.WALL_BOARDS, TiledClearances.WALL_BOARDS);
        structure.verifyTiles(Section.AHEAD_TILES, Section.AHEAD_BOARDS, TiledClearances.AHEAD_BOARDS);
        structure.verifyCosts(Section.INPUT_COSTS);
        structure.verifyCosts(Section.LEG_COSTS);
    }

    private void verifyNodes() {
        for (int node = 0; node < nodes.count(); node++) {
            require(
                    places.contains(nodes.place(node)) && nodes.at(nodes.place(node)) == node,
                    Section.NODE_PLACES,
                    node);
        }
    }

    /** The labelled nodes must be numbered in order, and be a top of the tree. */
    private void verifyLabelledNodes() {
        EliminationTree tree = new EliminationTree(file, nodes.count());
        LabelledNodes labelled = new LabelledNodes(file, nodes.count());
        for (int node = 0, hub = 0; node < nodes.count(); node++) {
            if (!labelled.contains(node)) continue;
            int parent = tree.parent(node);
            require(
                    labelled.hub(node) == hub++ && (parent == EliminationTree.ABOVE_ROOT || labelled.contains(parent)),
                    Section.LABELLED_NODES,
                    node / CellSet.CELLS_PER_WORD);
        }
    }

    private void verifyTiles(Section section, Section boards, int boardsPerRecord) {
        Column tiles = file.find(section);
        if (tiles == null) return;
        long records = file.column(boards).size() / boardsPerRecord;
        for (long tile = 0; tile < tiles.size(); tile++)
            require(tiles.get(tile) >= 0 && tiles.get(tile) < records, section, tile);
    }

    private void verifyCosts(Section section) {
        if (!file.has(section)) return;
        Column costs = file.column(section, places.count());
        for (int cell = 0; cell < places.count(); cell++)
            require(costs.get(cell) <= Costs.MAX && (costs.get(cell) > 0 || !places.isOpen(cell)), section, cell);
    }

    private void verifyTree() {
        EliminationTree tree = new EliminationTree(file, nodes.count());
        for (int node = 0; node < nodes.count(); node++) {
            int parent = tree.parent(node);
            require(parent == EliminationTree.ABOVE_ROOT || parent < nodes.count(), Section.TREE_PARENTS, node);
            require(
                    tree.depth(node) < tree.height()
                            && tree.depth(node) == (parent == EliminationTree.ABOVE_ROOT ? 0 : tree.depth(parent) + 1),
                    Section.TREE_DEPTHS,
                    node);
        }
    }

    private void verifyOffsets(Section section, Section leadingInto) {
        if (!file.has(section)) return;
        Numbers offsets = file.numbers(section);
        for (long i = 0, before = 0; i < offsets.size(); i++) {
            long offset = offsets.get(i);
            require(offset >= before, section, i);
            before = offset;
        }
        file.numbers(leadingInto, offsets.get(offsets.size() - 1));
    }

    private void verifyEdges(Side side) {
        verifyOffsets(side.of(Section.UP_OFFSETS), side.of(Section.UP_EDGES));
        Edges edges = new Edges(file, side, nodes.count());
        Column depths = file.find(Section.TREE_DEPTHS);

        Section ofEdges = side.of(Section.UP_EDGES);
        Section ofPaths = side.of(Section.UP_PATHS);
        Section ofMidpoints = side.of(Section.UP_MIDPOINTS);
        Column paths = file.find(ofPaths);
        Numbers midpoints = file.has(ofMidpoints) ? file.numbers(ofMidpoints) : null;
        boolean namesHeads = Edges.nameHeads(file);
        for (int tail = 0; tail < nodes.count(); tail++) {
            for (int edge = edges.first(tail); edge < edges.first(tail + 1); edge++) {
                long record = edges.record(edge);
                int head = edges.head(edge, record);
                boolean leadsUp = (depths == null || edges.headDepth(record) < depths.get(tail))
                        && (!namesHeads || (head < nodes.count() && (head > tail || nodes.isCore(head))));
                require(leadsUp && (nodes.haveFreespaceEdges() || edges.weight(edge, record) > 0), ofEdges, edge);
                if (paths != null) require(isInTable(paths.get(edge)), ofPaths, edge);
                if (midpoints != null) require(midpoints.get(edge) <= tail, ofMidpoints, edge);
            }
        }
    }

    private boolean isInTable(long ref) {
        long index = PathRef.index(ref);
        if (PathRef.form(ref) != PathRef.STEPS)
            return index + 1 < file.column(Section.UNPACK_LINKS).size();
        Column steps = file.column(Section.UNPACK_STEPS);
        return index < steps.size() && steps.get(index) > 0 && steps.get(index) < steps.size() - index;
    }

    private static void require(boolean holds, Section section, long element) {
        if (!holds) throw FormatException.damaged("element " + element + " of " + section.label() + " is impossible");
    }
}
