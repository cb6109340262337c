package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.FirstSteps;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.matrix.ManyToMany;
import dev.cairn.runtime.internal.query.matrix.Matrix;
import dev.cairn.runtime.internal.query.matrix.PlaceMatrix;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import dev.cairn.runtime.internal.query.unpack.DirectPath;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.TurnCheck;
import dev.cairn.runtime.internal.query.unpack.Unpacker;
import dev.cairn.runtime.internal.query.unpack.Waypoints;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A query on the map as it was built, in four steps:
 *
 * <ol>
 *   <li>Look for a {@link DirectPath} between the ends. On the cheapest ground that is the answer.
 *   <li><em>Connect</em> each end to the nodes that it sees, which gives its {@link Seeds}.
 *   <li><em>Search</em> the hierarchy between the two sets of seeds, which gives an {@link UpDownPath} of edges.
 *   <li><em>Unpack</em> those edges, and the legs to the two seeds, into every cell or node of the path.
 * </ol>
 *
 * <p>{@link Stages} picks the class for each step. A query belongs to one router, and keeps its arrays between calls,
 * so that a warm one allocates nothing. Both its ends must be open places.
 */
public final class Query implements Routes, IndexPaths {
    private final Stages stages;
    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private final DirectPath direct;
    private final Heuristic heuristic;

    private final HierarchySearch search;
    private final Unpacker unpacker;
    private final Seeds source = new Seeds();
    private final Seeds target = new Seeds();
    private final UpDownPath hops = new UpDownPath();
    private final Waypoints waypoints = new Waypoints();

    private final TurnCheck turnCheck;
    private final IntArrayList expanded;
    private @Nullable FirstSteps firstSteps;
    private @Nullable PlaceMatrix placeMatrix;
    private @Nullable ManyToMany manyToMany;
    private @Nullable ManyToMany measuring;

    private @Nullable ChangedRoutes changed;

    /** Each search lists the nodes that it expands in {@code expanded}. */
    public Query(Stages stages, Strategy strategy, IntArrayList expanded) {
        this.expanded = expanded;
        this.stages = stages;
        places = stages.places();
        nodes = stages.nodes();
        connector = stages.connector();
        direct = new DirectPath(places, connector);

        search = stages.search(strategy, expanded);
        unpacker = stages.unpacker();
        heuristic = stages.heuristic();
        turnCheck = new TurnCheck(places);
    }

    /** Made on first use, since most routers never need its state. */
    private ManyToMany manyToMany() {
        if (manyToMany == null) manyToMany = stages.manyToMany();
        return manyToMany;
    }

    private ManyToMany measuring() {
        if (measuring == null)
            measuring = new ManyToMany(nodes, stages.measuredSpace(Side.UP), stages.measuredSpace(Side.DOWN));
        return measuring;
    }

    /** Also made on first use. */
    public ChangedRoutes changed() {
        if (changed == null) changed = new ChangedRoutes(stages, this);
        return changed;
    }

    private FirstSteps firstSteps() {
        if (firstSteps == null) firstSteps = new FirstSteps(stages.cellsAsBuilt(), places.metric(), nodes);
        return firstSteps;
    }

    @Override
    public boolean isOpen(int place) {
        return places.isOpen(place);
    }

    @Override
    public double length(int from, int to) {
        return places.metric().length(weight(from, to));
    }

    @Override
    public double route(int from, int to, Headings headings, PathBuffer path) {
        long weight = path(from, to, headings, path);
        if (weight < Metric.INFINITE && turnCheck.isInDoubt(path, headings))
            return changed().routeAsBuilt(from, to, headings, path);
        return places.metric().length(weight);
    }

    @Override
    public void lengths(int[] sources, int[] targets, double[] into) {
        if (placeMatrix == null) placeMatrix = new PlaceMatrix(places, stages.ground(this::fill));
        placeMatrix.fill(sources, targets, into);
    }

    @Override
    public void fill(Matrix matrix) {
        (matrix.wantsMetres() ? measuring() : manyToMany()).fill(matrix);
    }

    @Override
    public long weight(Seeds from, Seeds to) {
        return resolve(from, to) ? search.weight(from, to) : Metric.INFINITE;
    }

    @Override
    public long path(Seeds from, Seeds to, PathBuffer path) {
        expanded.clear();
        long weight = resolve(from, to) ? search.path(from, to, hops) : Metric.INFINITE;
        if (weight >= Metric.INFINITE) return weight;
        path.start(from.place(hops.sourceSeed()), places.count());
        unpacker.unpack(hops, path);
        return weight;
    }

    /** Shows the {@link SearchSpace} of some seeds, with the place of each node. */
    public void explore(Side side, Seeds seeds, SearchSpace.Visitor visitor) {
        seeds.resolve(nodes);
        stages.searchSpace(side).explore(seeds, (node, weight) -> visitor.visit(nodes.place(node), weight));
    }

    /** The weight of a shortest path, or {@link Metric#INFINITE}. */
    public long weight(int from, int to) {
        if (from == to) return 0;
        long known = direct.find(from, to);
        return direct.isShortest() ? known : Math.min(known, search(from, to, known, Headings.FREE, false));
    }

    @Override
    public long path(int from, int to, Headings headings, PathBuffer path) {
        expanded.clear();
        path.start(from, places.count());
        if (from == to) return 0;
        long known = headings.areFree() ? direct.find(from, to) : findDirect(from, to, headings);
        long found = direct.isUnbeatable() ? Metric.INFINITE : search(from, to, known, headings, true);
        long weight = Math.min(known, found);
        if (weight >= Metric.INFINITE) return weight;
        if (found == weight) walkHops(weight, path);
        if (known < found
                || (known == found
                        && direct.turns(headings) < waypoints(path, headings).turns())) direct.write(path);
        return weight;
    }

    /**
     * The weight of a shortest path over the hierarchy, if it is no heavier than one that is known. Ends that are close
     * first try only the seeds within a likely detour, since they would else read as much as far ones.
     */
    private long search(int from, int to, long known, Headings headings, boolean withHops) {
        long limit = Math.min(known, connector.likelyLimit(from, to));
        long found = searchWithin(from, to, limit, headings, withHops);
        return found <= limit || limit == known
                ? found
                : searchWithin(from, to, Math.min(known, found), headings, withHops);
    }

    private long searchWithin(int from, int to, long limit, Headings headings, boolean withHops) {
        if (!connect(from, to, limit, headings)) return Metric.INFINITE;
        return withHops ? search.path(source, target, hops) : search.weight(source, target);
    }

    private long findDirect(int from, int to, Headings headings) {
        long weight = direct.find(from, to);
        direct.suit(headings);
        long step = weight < Metric.INFINITE ? Metric.INFINITE : firstSteps().between(from, to);
        if (step < weight) direct.takeStep();
        return Math.min(weight, step);
    }

    private void walkHops(long weight, PathBuffer path) {
        path.limitTo(places.isGrid() ? weight / places.metric().straight() + 1 : weight + 1);
        walkLeg(source.origin(), source.place(hops.sourceSeed()), source.bend(hops.sourceSeed()), path);
        unpacker.unpack(hops, path);
        walkLeg(target.place(hops.targetSeed()), target.origin(), 1 - target.bend(hops.targetSeed()), path);
    }

    private Waypoints waypoints(PathBuffer path, Headings headings) {
        waypoints.find(path, places.freespace().shape(), places.turnMeasure(), headings);
        return waypoints;
    }

    /** Finds the seeds of both ends, and whether a path between them that weighs {@code limit} at most is possible. */
    private boolean connect(int from, int to, long limit, Headings headings) {
        connect(from, to, limit, headings.from(), Travel.FORWARD, source);
        connect(to, from, limit, headings.back(), Travel.BACKWARD, target);
        return mayMeet(source, target);
    }

    /** Looks up the nodes of two ends, and returns whether a path between them is possible. */
    private boolean resolve(Seeds from, Seeds to) {
        from.resolve(nodes);
        to.resolve(nodes);
        return mayMeet(from, to);
    }

    private boolean mayMeet(Seeds from, Seeds to) {
        return from.size() > 0 && to.size() > 0 && (!search.isSlowToFail(from, to) || shareComponent(from, to));
    }

    private void connect(int place, int otherEnd, long limit, int heading, Travel travel, Seeds seeds) {
        connector.connectWithin(place, limit, seeds);
        seeds.face(heading);
        if (heading != Headings.ANY && !places.portals().isEnd(place))
            firstSteps().replaceEmptyLeg(seeds, travel);
        seeds.resolve(nodes);
        if (limit < Metric.INFINITE) keepWithin(limit, otherEnd, seeds);
    }

    /** Drops the seeds over which no path to the other end can be within a limit. */
    private void keepWithin(long limit, int otherEnd, Seeds seeds) {
        int kept = 0;
        for (int seed = 0; seed < seeds.size(); seed++) {
            if (seeds.weight(seed) + heuristic.between(seeds.place(seed), otherEnd) <= limit) seeds.move(seed, kept++);
        }
        seeds.truncate(kept);
    }

    /** The seeds of one place mostly lie in one component, but a corner that no path can graze may stand alone. */
    private boolean shareComponent(Seeds from, Seeds to) {
        for (int i = 0, tried = -1; i < from.size(); i++) {
            int component = nodes.component(from.node(i));
            if (component == tried) continue;
            for (int j = 0; j < to.size(); j++) {
                if (nodes.component(to.node(j)) == component) return true;
            }
            tried = component;
        }
        return false;
    }

    private void walkLeg(int from, int to, int bend, PathBuffer path) {
        if (from == to) return;
        Freespace freespace = places.freespace();
        path.walkFreespace(freespace.path(from, to, bend), freespace.shape());
    }
}
