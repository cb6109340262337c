package dev.cairn.runtime.internal.query;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.connect.SelfConnector;
import dev.cairn.runtime.internal.query.matrix.ChangedMatrix;
import dev.cairn.runtime.internal.query.matrix.Matrix;
import dev.cairn.runtime.internal.query.matrix.PlaceMatrix;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.overlay.graph.GraphOverlayQuery;
import dev.cairn.runtime.internal.query.overlay.grid.GridOverlayQuery;
import dev.cairn.runtime.internal.query.reach.MovedEnds;
import dev.cairn.runtime.internal.query.reach.NearestFirst;
import dev.cairn.runtime.internal.query.reach.OneToAll;
import dev.cairn.runtime.internal.query.reach.Probe;
import dev.cairn.runtime.internal.query.reach.SnapCells;
import dev.cairn.runtime.internal.query.smooth.Smoother;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A router's searches that step over the map itself rather than the hierarchy: routes under an overlay, reach, and ends
 * that move. They run on a {@link ChangedMap}, which is an empty one if the query has no overlay. Each search is made
 * when it is first needed. It holds an overlay only from {@link #begin} to {@link #end}.
 */
public final class ChangedRoutes implements Routes, Probe, PlaceMatrix.Ground, ChangedMatrix.Pairs {
    private final Stages stages;
    private final Places places;
    private final QueryWatch watch = new QueryWatch();
    private final StampedLock neverLocked = new StampedLock();

    private final PathBuffer scratch = new PathBuffer();
    private final SnapCells snapped;
    private final Query index;
    private final PlaceMatrix placeMatrix;
    private final Connector itself = new SelfConnector();
    private @Nullable GridOverlayQuery onGrid;
    private @Nullable GraphOverlayQuery onGraph;
    private @Nullable ChangedMap asBuilt;
    private @Nullable ChangedMap changed;
    private @Nullable MovedEnds movedEnds;
    private @Nullable Smoother smoother;
    private @Nullable OneToAll oneToAll;
    private @Nullable NearestFirst nearestFirst;
    private @Nullable ChangedMatrix matrices;

    ChangedRoutes(Stages stages, Query index) {
        this.stages = stages;
        this.index = index;
        places = stages.places();
        placeMatrix = new PlaceMatrix(places, this);
        snapped = new SnapCells(places, this::isOpen);
    }

    /** The state must be asked for after the lock is first looked at, since a change may replace it. */
    public void begin(StampedLock lock, Supplier<ChangedMap> state) {
        watch.begin(lock, true);
        changed = state.get();
    }

    /** The same with no overlay. */
    public void beginAsBuilt(boolean isInterruptible) {
        watch.begin(neverLocked, isInterruptible);
        if (asBuilt == null) asBuilt = stages.asBuilt();
        changed = asBuilt;
    }

    /** Throws if the overlay has changed since {@link #begin}. Call it whether or not the query failed. */
    public void requireUnchanged() {
        watch.requireUnchanged();
    }

    public void end() {
        changed = null;
    }

    @Override
    public boolean isOpen(int place) {
        return !(changed instanceof ChangedGrid grid) || grid.cells().cost(place) != CostMap.BLOCKED;
    }

    /** The roads with their new times. */
    public Roads roads() {
        return ((ChangedRoads) requireNonNull(changed)).roads();
    }

    public ChangedCells cells() {
        return ((ChangedGrid) requireNonNull(changed)).cells();
    }

    @Override
    public double length(int from, int to) {
        return length(from, to, find(from, to, Headings.FREE, scratch, false));
    }

    @Override
    public double length(int from, int to, long weight) {
        return places.isGrid() ? onGrid().length(weight) : onGraph().length(graph(), weight);
    }

    @Override
    public long effort() {
        return places.isGrid() ? onGrid().effort() : onGraph().effort();
    }

    @Override
    public double route(int from, int to, Headings headings, PathBuffer path) {
        return length(from, to, find(from, to, headings, path, true));
    }

    /** A whole query, for one whose turns the index cannot vouch for. */
    double routeAsBuilt(int from, int to, Headings headings, PathBuffer path) {
        beginAsBuilt(false);
        return route(from, to, headings, path);
    }

    @Override
    public void lengths(int[] sources, int[] targets, double[] into) {
        if (map().size() == 0) index.lengths(sources, targets, into);
        else placeMatrix.fill(sources, targets, into);
    }

    @Override
    public void connect(int place, Seeds seeds) {
        itself.connect(place, seeds);
    }

    @Override
    public long path(Seeds source, Seeds target, PathBuffer path) {
        long weight = onGraph().find(graph(), source, target, path);
        // Even an arc that weighs as it did may now stand for the road beside its own.
        path.onRoads().clear();
        return weight;
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        if (!places.isGrid()) return path(source, target, scratch);
        return find(source.origin(), target.origin(), Headings.FREE, scratch, false);
    }

    @Override
    public void fill(Matrix matrix) {
        if (map().size() == 0) index.fill(matrix);
        else matrices().fill(map(), matrix);
    }

    private ChangedMatrix matrices() {
        if (matrices == null) matrices = new ChangedMatrix(oneToAll(), this, stages.elimination(watch), watch);
        return matrices;
    }

    public Smoother smoother() {
        if (smoother == null) smoother = new Smoother();
        return smoother;
    }

    public MovedEnds movedEnds() {
        if (movedEnds == null) movedEnds = new MovedEnds(places, this::isOpen, this, watch);
        return movedEnds;
    }

    private OneToAll oneToAll() {
        if (oneToAll == null) oneToAll = stages.oneToAll();
        return oneToAll;
    }

    /** Begins a search for all that is within a length. */
    public void startReach(Travel travel, double within) {
        if (nearestFirst == null) nearestFirst = new NearestFirst(oneToAll());
        nearestFirst.start(map(), travel, within);
    }

    /** Adds a place on the map to that search, or the cells that it snaps to. Returns whether there is one. */
    public boolean addSource(int place, int snap) {
        watch.check();
        snapped.list(place, snap);
        for (int i = 0; i < snapped.size(); i++) reach().add(map(), snapped.get(i), 0);
        return snapped.size() > 0;
    }

    /** The same for the seeds of a position on roads. */
    public void addSources(Seeds seeds) {
        for (int seed = 0; seed < seeds.size(); seed++) reach().add(map(), seeds.place(seed), seeds.weight(seed));
    }

    /** Takes it to its next place, which can be trusted if this returns true. */
    public boolean advanceReach() {
        boolean hasNext = reach().advance(map());
        watch.check();
        return hasNext;
    }

    public NearestFirst reach() {
        return requireNonNull(nearestFirst);
    }

    private GridOverlayQuery onGrid() {
        if (onGrid == null) onGrid = stages.gridOverlayQuery(index, watch);
        return onGrid;
    }

    private GraphOverlayQuery onGraph() {
        if (onGraph == null) onGraph = stages.graphOverlayQuery(index, watch);
        return onGraph;
    }

    private ChangedMap map() {
        return requireNonNull(changed);
    }

    private ChangedGraph graph() {
        return ChangedGraph.of(map());
    }

    private long find(int from, int to, Headings headings, PathBuffer path, boolean withPath) {
        if (places.isGrid()) return onGrid().find(cells(), from, to, headings, path, withPath);
        return onGraph().find(graph(), from, to, path);
    }
}
