package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;

/** The path of a query that needs no node, if there is one: see {@link Connector#direct}. Reused. */
final class DirectPath {
    private final Places places;
    private final Connector connector;
    private int from;
    private int to;
    private int way;

    DirectPath(Places places, Connector connector) {
        this.places = places;
        this.connector = connector;
    }

    /** Looks for the path between two open places, and returns its weight or {@link Metric#INFINITE}. */
    long find(int from, int to) {
        this.from = from;
        this.to = to;
        way = connector.direct(from, to);
        return way == Connector.NO_WAY
                ? Metric.INFINITE
                : places.costs().factor(from) * places.freespace().weight(from, to);
    }

    /** Whether there is one, and no search can beat it. On dear ground, a detour over cheaper cells may. */
    boolean isUnbeatable() {
        return way != Connector.NO_WAY && places.costs().isCheapest(from);
    }

    double turns() {
        int halfTurns = places.turnMeasure().halfTurns(Freespace.firstAxis(runs()), Freespace.lastAxis(runs()));
        return waiting() > 0 ? halfTurns : halfTurns / 2.0;
    }

    /** Replaces a path with this one. */
    void write(PathBuffer path) {
        path.start(from, places.count());
        path.walkFreespace(runs(), waiting(), places.freespace().shape());
    }

    private long runs() {
        return places.freespace().path(from, to, way & 1);
    }

    private int waiting() {
        return way >>> 1;
    }
}
