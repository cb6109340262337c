package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Freespace;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the hierarchy, numbered by rank from the bottom up, and the {@linkplain Places places} where they stand.
 * Every place of a graph has a node. On a grid only some cells do, and a {@link CellSet} finds those in two bits a
 * cell.
 */
public final class Nodes {
    private final int count;
    private final int firstOfCore;
    private final @Nullable Freespace freespace;
    private final Column placeNodes;
    private final Column nodePlaces;
    private final Column components;
    private final @Nullable CellSet cells;

    public Nodes(IndexFile file, Places places) {
        count = file.get(Parameter.NODES, 0, places.count());
        firstOfCore = count - file.get(Parameter.CORE_NODES, 0, count);
        freespace = file.get(Parameter.FREESPACE_EDGES, 0, 1) == 1 ? places.freespace() : null;
        placeNodes = file.column(Section.PLACE_NODES, count);
        nodePlaces = file.column(Section.NODE_PLACES, count);
        components = file.column(Section.COMPONENTS, count);
        cells = places.isGrid() ? new CellSet(file.column(Section.NODE_CELLS, CellSet.words(places.count()))) : null;
    }

    public int count() {
        return count;
    }

    public boolean standsAt(int place) {
        return cells == null || cells.contains(place);
    }

    /** The node at a place that has one. */
    public int at(int place) {
        return placeNodes.getInt(cells == null ? place : cells.rank(place));
    }

    public int place(int node) {
        return nodePlaces.getInt(node);
    }

    /** No path joins nodes of different components. */
    public int component(int node) {
        return components.getInt(node);
    }

    /** Whether a node was left uncontracted. Its upward edges then lead to all its neighbours in the core. */
    public boolean isCore(int node) {
        return node >= firstOfCore;
    }

    /** Whether every edge is a canonical freespace path, so that the file stores neither weights nor paths. */
    public boolean haveFreespaceEdges() {
        return freespace != null;
    }

    /** The weight of an edge between two nodes, given what the file stores for it. */
    public long weight(int node, int other, long stored) {
        return freespace == null ? stored : freespace.weight(place(node), place(other));
    }
}
