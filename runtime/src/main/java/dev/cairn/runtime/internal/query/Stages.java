package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.connect.Connector;
import dev.cairn.runtime.internal.connect.CornerConnector;
import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.graph.Nodes;
import dev.cairn.runtime.internal.graph.Places;
import dev.cairn.runtime.internal.grid.CellSet;
import dev.cairn.runtime.internal.grid.Clearances;
import dev.cairn.runtime.internal.grid.Freespace;
import dev.cairn.runtime.internal.memory.Column;
import dev.cairn.runtime.internal.search.Estimate;
import dev.cairn.runtime.internal.search.TreeSweep;
import dev.cairn.runtime.internal.unpack.TableUnpacker;

/** Chooses each stage of a query from the sections that a file has. The runtime knows sections, not index kinds. */
public final class Stages {
    private final IndexFile file;
    private final Places places;
    private final Nodes nodes;
    private final Connector connector;

    public Stages(IndexFile file) {
        this.file = file;
        places = new Places(file);
        nodes = new Nodes(file, places);
        connector = connector();
    }

    public Places places() {
        return places;
    }

    public Query newQuery() {
        Estimate estimate = places.freespace()::weight;
        return new Query(
                places,
                nodes,
                connector,
                new TreeSweep(file, places, nodes, estimate),
                new TableUnpacker(file, places));
    }

    private Connector connector() {
        Freespace freespace = places.freespace();
        Column clearances = file.column(Section.CORNER_CLEARANCES, (long) places.count() * freespace.moves());
        return new CornerConnector(
                freespace, new Clearances(clearances, freespace.shape()), new CellSet(file.column(Section.NODE_CELLS)));
    }
}
