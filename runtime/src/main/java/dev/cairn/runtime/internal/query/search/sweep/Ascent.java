package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Classifiers;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.agrona.collections.IntArrayList;

/**
 * One end's way up the elimination tree: its {@link UpwardSweep}, and the best paths to those visits of it that turn out
 * to lie on a shortest route, its <em>apexes</em>. It belongs to one router.
 */
public final class Ascent {
    private final UpwardSweep sweep;
    private final TightGraph tight;
    private final TightPaths paths;
    private Seeds seeds = new Seeds();

    Ascent(IndexFile file, Side side, Places places, Nodes nodes) {
        EliminationTree tree = new EliminationTree(file, nodes.count());
        Edges edges = new Edges(file, side, nodes.count());
        sweep = new UpwardSweep(tree, edges, new LabelledNodes(file, nodes.count()));
        // On a graph, the cache misses of a heuristic cost more than it saves.
        Heuristic heuristic = places.isGrid() ? Heuristic.of(file, places) : Heuristic.NONE;
        tight = new TightGraph(sweep, edges, nodes, heuristic, tree.height());
        paths = file.has(Section.UP_CLASSIFIERS)
                ? new TurnCounts(side, new Classifiers(file, side), places.freespace(), places.turnMeasure())
                : new AnyPath(side);
    }

    UpwardSweep sweep() {
        return sweep;
    }

    boolean weighsTies() {
        return paths.weighsTies();
    }

    void start(Seeds ofEnd) {
        seeds = ofEnd;
        tight.clear();
        sweep.start(seeds);
    }

    /** How many labelled nodes the sweep has reached and stopped at. */
    public int accessNodes() {
        return sweep.accessVisits().size();
    }

    public int accessVisit(int index) {
        return sweep.accessVisits().getInt(index);
    }

    public int node(int visit) {
        return sweep.log().node(visit);
    }

    public long weight(int visit) {
        return sweep.log().weight(visit);
    }

    /** Finds the best paths to some visits, which are in rising order. Where turns do not count, pass only one. */
    public void findPathsTo(IntArrayList apexes) {
        tight.clear();
        for (int i = 0; i < apexes.size(); i++) tight.addApex(apexes.getInt(i));
        tight.collect(paths.weighsTies());
        paths.weigh(tight, seeds);
    }

    /** The fewest half turns of a shortest path to one of those apexes, that goes on along an axis. */
    public long halfTurns(int apex, int axis) {
        return paths.halfTurns(member(apex), axis);
    }

    /** Adds the hops of that path, from the apex down to its seed. */
    public void trace(int apex, int axis, UpDownPath hops) {
        paths.trace(tight, seeds, member(apex), axis, hops);
    }

    private int member(int apex) {
        return tight.apex(tight.apexCount() - 1 - apex);
    }
}
