package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.query.connect.Connector;

/**
 * The path between two ends that is as short as on an empty grid and has three segments at most, if there is one. It
 * need not pass any node, so the hierarchy may lack it, and every query on a grid looks for it first: see
 * {@link Connector#direct}. It belongs to one router.
 */
public final class DirectPath {
    private final Places places;
    private final Connector connector;
    private int from;
    private int to;
    private int way;

    public DirectPath(Places places, Connector connector) {
        this.places = places;
        this.connector = connector;
    }

    /** Looks for the path between two open places, and returns its weight or {@link Metric#INFINITE}. */
    public long find(int from, int to) {
        this.from = from;
        this.to = to;
        way = connector.direct(from, to);
        return way == Connector.NO_WAY ? Metric.INFINITE : weightIfOpen(from, to);
    }

    /** What it would weigh between two open cells. */
    public long weightIfOpen(int from, int to) {
        return places.costs().factor(from) * places.freespace().weight(from, to);
    }

    /** Makes it the one step between its ends. */
    public void takeStep() {
        way = Freespace.DIAGONAL_FIRST;
    }

    /** Whether there is one, and no path is lighter. On expensive ground, a detour over cheaper cells may be, and anywhere one through a portal. */
    public boolean isShortest() {
        return way != Connector.NO_WAY
                && places.costs().isCheapest(from)
                && places.costs().isCheapest(to)
                && (!places.portals().exist()
                        || weightIfOpen(from, to) <= places.portals().leastWeight(places.metric()));
    }

    /**
     * Whether no search can beat it in turns either. The straighter path may pass a special cell, as no ray
     * does.
     */
    public boolean isUnbeatable() {
        return isShortest() && !places.specialCells().exist();
    }

    /**
     * Takes the other bend if that suits the headings better. A path of more segments never does, since a turn saved at
     * an end is taken within it.
     */
    public void suit(Headings headings) {
        if (way == Connector.NO_WAY) return;
        int other = connector.direct(from, to, 1 - (way & 1));
        if (other != Connector.NO_WAY && halfTurns(other, headings) < halfTurns(way, headings)) way = other;
    }

    public double turns(Headings headings) {
        return halfTurns(way, headings) / 2.0;
    }

    private int halfTurns(int someWay, Headings headings) {
        TurnMeasure measure = places.turnMeasure();
        int first = Freespace.firstDirection(runs(someWay));
        int second = Freespace.lastDirection(runs(someWay));
        int last = waiting(someWay) > 0 ? first : second;
        return measure.between(headings.from(), first)
                + measure.between(first, second)
                + measure.between(second, last)
                + measure.between(last, headings.to());
    }

    /** Replaces a path with this one. */
    public void write(PathBuffer path) {
        path.start(from, places.count());
        path.walkFreespace(runs(way), waiting(way), places.freespace().shape());
    }

    private long runs(int someWay) {
        return places.freespace().path(from, to, someWay & 1);
    }

    private static int waiting(int someWay) {
        return someWay >>> 1;
    }
}
