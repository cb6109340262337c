package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.graph.ConvexParts;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.StoredClearances;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Branches;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.CornerConnector;
import dev.cairn.runtime.internal.query.connect.SelfConnector;
import dev.cairn.runtime.internal.query.connect.SubgoalConnector;
import dev.cairn.runtime.internal.query.connect.TerrainConnector;
import dev.cairn.runtime.internal.query.matrix.BuiltGround;
import dev.cairn.runtime.internal.query.matrix.Elimination;
import dev.cairn.runtime.internal.query.matrix.ManyToMany;
import dev.cairn.runtime.internal.query.matrix.Matrix;
import dev.cairn.runtime.internal.query.matrix.PlaceMatrix;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.overlay.graph.GraphOverlayQuery;
import dev.cairn.runtime.internal.query.overlay.grid.GridOverlayQuery;
import dev.cairn.runtime.internal.query.reach.GraphOneToAll;
import dev.cairn.runtime.internal.query.reach.GridOneToAll;
import dev.cairn.runtime.internal.query.reach.OneToAll;
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.search.bound.BoundGuesser;
import dev.cairn.runtime.internal.query.search.bound.LandmarkGuesser;
import dev.cairn.runtime.internal.query.search.heap.BidirectionalSearch;
import dev.cairn.runtime.internal.query.search.heap.ForwardSearch;
import dev.cairn.runtime.internal.query.search.heap.UpwardSearch;
import dev.cairn.runtime.internal.query.search.label.LabelMerge;
import dev.cairn.runtime.internal.query.search.label.LabelScan;
import dev.cairn.runtime.internal.query.search.label.Labels;
import dev.cairn.runtime.internal.query.search.label.MergedLabels;
import dev.cairn.runtime.internal.query.search.sweep.EliminationTreeSearch;
import dev.cairn.runtime.internal.query.search.sweep.MeasuredSweep;
import dev.cairn.runtime.internal.query.search.sweep.UpwardSweep;
import dev.cairn.runtime.internal.query.unpack.MidpointUnpacker;
import dev.cairn.runtime.internal.query.unpack.StraightUnpacker;
import dev.cairn.runtime.internal.query.unpack.TableUnpacker;
import dev.cairn.runtime.internal.query.unpack.Unpacker;
import java.util.function.Consumer;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Picks the class for each step of a {@link Query} from the sections that a file has. It never asks what kind of index
 * that is, so a new kind made of known sections needs no change here. An index has one, and all its routers share it.
 */
public final class Stages {
    /** A sweep reads about the tree's height times a node's edges. Below this, landmarks cost it more than they save. */
    private static final long SWEEP_WORTH_A_GUESS = 4000;

    private final IndexFile file;
    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private @Nullable BuiltGrid builtGrid;
    private @Nullable ChangedMap asBuilt;

    public Stages(IndexFile file) {
        this.file = file;
        places = new Places(file);
        nodes = new Nodes(file, places);
        connector = chooseConnector();
    }

    public Places places() {
        return places;
    }

    public Nodes nodes() {
        return nodes;
    }

    public Connector connector() {
        return connector;
    }

    /** The state of an overlay that has no changes. */
    public ChangedMap unchanged() {
        if (places.isGrid()) return new ChangedGrid(builtGrid());
        ChangedGraph graph = new ChangedGraph(file, places);
        return file.has(Section.ROAD_POINTS) ? new ChangedRoads(file, graph) : graph;
    }

    /** One such state that nobody changes, for the searches that step from place to place. */
    synchronized ChangedMap asBuilt() {
        if (asBuilt == null) asBuilt = unchanged();
        return asBuilt;
    }

    ChangedCells cellsAsBuilt() {
        return ((ChangedGrid) asBuilt()).cells();
    }

    private synchronized BuiltGrid builtGrid() {
        if (builtGrid == null) builtGrid = new BuiltGrid(file, places);
        return builtGrid;
    }

    /** The searches with a heap do not count turns, so a file with classifiers refuses them. */
    public boolean allows(Strategy strategy) {
        boolean takesHeaps = Edges.nameHeads(file) && !file.has(Section.UP_CLASSIFIERS);
        return switch (strategy) {
            case AUTO -> true;
            case DIJKSTRA, ASTAR -> takesHeaps;
            case MARKED -> takesHeaps && !nodes.haveFreespaceEdges();
            case FORWARD -> takesHeaps && file.has(Section.DESCENT_EDGES);
        };
    }

    HierarchySearch search(Strategy strategy, IntArrayList expanded) {

        return switch (strategy) {
            case AUTO -> fastestSearch(expanded);
            case DIJKSTRA -> new BidirectionalSearch(file, nodes, Heuristic.NONE, convexParts(), expanded);
            case ASTAR -> new BidirectionalSearch(file, nodes, Heuristic.of(file, places), convexParts(), expanded);
            case MARKED -> ForwardSearch.marked(file, nodes, Heuristic.of(file, places), expanded);
            case FORWARD -> ForwardSearch.stored(file, nodes, Heuristic.of(file, places), expanded);
        };
    }

    public @Nullable ConvexParts convexParts() {
        return file.has(Section.NODE_BAGS) ? new ConvexParts(file) : null;
    }

    private HierarchySearch fastestSearch(IntArrayList expanded) {
        if (file.has(Section.UP_LABELS)) {
            boolean joinsTwoNodes = connector instanceof SelfConnector
                    && !file.has(Section.ROAD_POINTS)
                    && !file.has(Section.UP_CLASSIFIERS)
                    && !file.has(Section.LABELLED_NODES);
            return joinsTwoNodes
                    ? new LabelMerge(file, nodes)
                    : new LabelScan(file, places, nodes, guesser(), expanded);
        }

        if (file.has(Section.TREE_DEPTHS)) return new EliminationTreeSearch(file, places, nodes, guesser(), expanded);
        return search(places.isGrid() ? Strategy.ASTAR : Strategy.DIJKSTRA, expanded);
    }

    private BoundGuesser guesser() {
        long edges = file.column(Section.UP_EDGES).size();
        return file.has(Section.LANDMARKS)
                        && file.get(Parameter.TREE_HEIGHT) * edges > SWEEP_WORTH_A_GUESS * nodes.count()
                ? new LandmarkGuesser(file, places, nodes)
                : BoundGuesser.NONE;
    }

    SearchSpace searchSpace(Side side) {
        // The seeds on a cost boundary have far more entries between them than their ancestors have edges.
        if (file.has(Section.UP_LABELS)
                && !file.has(Section.LABELLED_NODES)
                && !(connector instanceof TerrainConnector)) {
            Labels labels = new Labels(file, side, nodes.count());
            return connector instanceof SelfConnector ? labels : new MergedLabels(labels, nodes.count());
        }
        if (!file.has(Section.TREE_DEPTHS)) return new UpwardSearch(file, side, nodes, Heuristic.NONE);
        return new UpwardSweep(
                new EliminationTree(file, nodes.count()), new Edges(file, side, nodes.count()), LabelledNodes.NONE);
    }

    PlaceMatrix.Ground ground(Consumer<Matrix> search) {
        return new BuiltGround(places, connector, search);
    }

    /** On a graph with all its labels, buckets need no search, and no sweep beats them. */
    ManyToMany manyToMany() {
        SearchSpace up = searchSpace(Side.UP);
        return file.has(Section.TREE_DEPTHS) && !(up instanceof Labels)
                ? new ManyToMany(file, nodes, up, searchSpace(Side.DOWN))
                : new ManyToMany(nodes, up, searchSpace(Side.DOWN));
    }

    /** One that tells its metres, if the file has them. */
    SearchSpace measuredSpace(Side side) {
        EdgeMetres metres = EdgeMetres.of(file, side);
        return metres == null
                ? searchSpace(side)
                : new MeasuredSweep(
                        new EliminationTree(file, nodes.count()), new Edges(file, side, nodes.count()), metres);
    }

    GridOverlayQuery gridOverlayQuery(IndexPaths index, QueryWatch watch) {
        return new GridOverlayQuery(file, places, nodes, connector, this::searchSpace, index, watch, cellsAsBuilt());
    }

    GraphOverlayQuery graphOverlayQuery(IndexPaths index, QueryWatch watch) {
        return new GraphOverlayQuery(file, places, nodes, this::searchSpace, index, watch);
    }

    @Nullable
    Elimination elimination(QueryWatch watch) {
        return Elimination.of(file, places, nodes, watch);
    }

    OneToAll oneToAll() {
        return places.isGrid() ? new GridOneToAll(builtGrid()) : new GraphOneToAll(Metric.fractionBits(file));
    }

    Heuristic heuristic() {
        return Heuristic.of(file, places);
    }

    Unpacker unpacker() {
        if (nodes.haveFreespaceEdges()) return new StraightUnpacker(places, nodes);
        return file.has(Section.UP_MIDPOINTS)
                ? new MidpointUnpacker(file, places, nodes)
                : new TableUnpacker(file, places);
    }

    private Connector chooseConnector() {
        Clearances clearances = Clearances.ofCorners(file, places);
        if (clearances != null) {
            Branches branches =
                    file.has(Section.BRANCHES) ? new Branches(file, places.freespace(), nodes.count()) : null;
            CornerConnector scan = new CornerConnector(places.freespace(), clearances, nodeCells(), branches);
            return file.has(Section.LEG_COSTS) || places.specialCells().exist()
                    ? new TerrainConnector(scan, nodeCells(), places)
                    : scan;
        }
        if (file.has(Section.SUBGOAL_CLEARANCES)) {
            Column table = file.column(Section.SUBGOAL_CLEARANCES, (long) places.count() * Direction.AXES);
            return new SubgoalConnector(
                    places.freespace(),
                    new StoredClearances(table, places.freespace().shape()),
                    nodeCells());
        }
        return new SelfConnector();
    }

    private CellSet nodeCells() {
        return new CellSet(file.column(Section.NODE_CELLS));
    }
}
