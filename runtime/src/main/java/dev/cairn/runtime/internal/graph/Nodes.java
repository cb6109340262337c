package dev.cairn.runtime.internal.graph;

import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Parameter;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.grid.CellSet;
import dev.cairn.runtime.internal.memory.Column;
import org.jspecify.annotations.Nullable;

/** The nodes of the hierarchy, numbered from the bottom up, and the places where they stand. */
public final class Nodes {
    private final int count;
    private final Column placeNodes;
    private final Column nodePlaces;
    private final Column components;
    private final @Nullable CellSet cells;

    public Nodes(IndexFile file, Places places) {
        count = file.get(Parameter.NODES, 0, places.count());
        placeNodes = file.column(Section.PLACE_NODES, count);
        nodePlaces = file.column(Section.NODE_PLACES, count);
        components = file.column(Section.COMPONENTS, count);
        cells = places.isGrid() ? new CellSet(file.column(Section.NODE_CELLS, CellSet.words(places.count()))) : null;
    }

    public int count() {
        return count;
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
}
