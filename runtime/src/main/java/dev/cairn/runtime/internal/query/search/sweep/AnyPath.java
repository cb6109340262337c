package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/** Takes the first shortest path that it finds, for files that count no turns. */
record AnyPath(Side side) implements TightPaths {
    @Override
    public boolean weighsTies() {
        return false;
    }

    @Override
    public void weigh(TightGraph graph, Seeds seeds) {}

    @Override
    public long halfTurns(int member, int axis) {
        return 0;
    }

    /** With one apex and no ties, the members form a chain from the apex down. */
    @Override
    public void trace(TightGraph graph, Seeds seeds, int apex, int axis, UpDownPath hops) {
        int member = apex;
        while (seeds.lightestOn(graph.node(member)) < 0
                || seeds.weight(seeds.lightestOn(graph.node(member))) != graph.weight(member)) {
            member++;
            hops.add(side, graph.edge(graph.firstTightEdge(member)), 0, graph.node(member), graph.node(member - 1));
        }
        hops.endAt(side, seeds.lightestOn(graph.node(member)));
    }
}
