package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/** Takes the first shortest path that it finds, for files that count no turns. */
final class AnyPath implements PathChoice {
    @Override
    public boolean weighsTies() {
        return false;
    }

    @Override
    public void choose(TightGraph up, Seeds source, TightGraph down, Seeds target, UpDownPath hops) {
        trace(Side.UP, up, source, hops);
        trace(Side.DOWN, down, target, hops);
    }

    /** With one apex and no ties, the members form a chain from the apex down. */
    private static void trace(Side side, TightGraph graph, Seeds seeds, UpDownPath hops) {
        int member = 0;
        while (seeds.lightestOn(graph.node(member)) < 0
                || seeds.weight(seeds.lightestOn(graph.node(member))) != graph.weight(member)) {
            member++;
            hops.add(side, graph.edge(graph.firstTightEdge(member)), 0, graph.node(member), graph.node(member - 1));
        }
        hops.endAt(side, seeds.lightestOn(graph.node(member)));
    }
}
