package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.matrix.Matrix;
import java.util.List;

/**
 * The times of the quickest routes between many positions on roads, and perhaps their metres, from one search for each
 * position. It serves one call.
 */
final class RoadMatrix implements Matrix {
    private final RouteEnds ends;
    private final List<RoadPosition> from;
    private final List<RoadPosition> to;
    private final boolean wantsMetres;
    private final List<RoadConnector> sources;
    private final List<RoadConnector> targets;

    /** Source by source. */
    private final double[] millis;

    private final double[] metres;
    private final RoadPath scratch = new RoadPath();

    private RoadMatrix(RouteEnds ends, List<RoadPosition> from, List<RoadPosition> to, boolean wantsMetres) {
        this.ends = ends;
        this.from = from;
        this.to = to;
        this.wantsMetres = wantsMetres;
        sources = from.stream().map(at -> connect(at, Travel.FORWARD)).toList();
        targets = to.stream().map(at -> connect(at, Travel.BACKWARD)).toList();
        millis = new double[Math.multiplyExact(from.size(), to.size())];
        metres = new double[wantsMetres ? millis.length : 0];
    }

    static RoadMatrix of(RouteEnds ends, List<RoadPosition> from, List<RoadPosition> to, boolean withMetres) {
        RoadMatrix matrix = new RoadMatrix(ends, from, to, withMetres);
        ends.graph().fill(matrix);
        return matrix;
    }

    private RoadConnector connect(RoadPosition at, Travel travel) {
        RoadConnector connector = ends.query().newConnector().connect(ends.roads(), at, travel);
        if (wantsMetres) connector.measure(ends.roads(), at, travel);
        return connector;
    }

    @Override
    public int sources() {
        return sources.size();
    }

    @Override
    public int targets() {
        return targets.size();
    }

    @Override
    public Seeds source(int source) {
        return sources.get(source).seeds();
    }

    @Override
    public Seeds target(int target) {
        return targets.get(target).seeds();
    }

    @Override
    public boolean wantsMetres() {
        return wantsMetres;
    }

    @Override
    public void set(int source, int target, long weight, double itsMetres) {
        double direct = RoadConnector.direct(ends.roads(), from.get(source), to.get(target));
        double searched = sources.get(source).millisTo(targets.get(target), weight);
        millis[source * targets() + target] = Math.min(direct, searched);
        if (wantsMetres)
            metres[source * targets() + target] = searched < direct || Double.isInfinite(direct)
                    ? itsMetres
                    : ends.roads()
                            .metres(from.get(source).position(), to.get(target).position());
    }

    double millis(int source, int target) {
        return millis[source * targets() + target];
    }

    /** The metres of a route that exists. Where the search could not tell them, they cost a query. */
    double metres(int source, int target) {
        double known = metres[source * targets() + target];
        if (!Double.isNaN(known)) return known;
        scratch.clear();
        ends.query().route(ends.roads(), ends.graph(), from.get(source), to.get(target), scratch);
        return scratch.metres();
    }
}
