package dev.cairn.runtime.internal.query.isochrone;

import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;

/**
 * The directed roads that an {@link Isochrone} has entered, and their lines as far as the time lasts.
 *
 * <p>It draws them after the search, a page of neighbours at a time. Their points and times then lie side by side and are
 * unpacked together, in a third of the time that it takes road by road.
 */
public final class ReachedRoads {
    private static final int ROADS_PER_PAGE = PagedMap.PAGE / 2;

    private final int fractionBits;

    /** By directed road, the least weight with which the search has entered it. */
    private final PagedMap weights = new PagedMap();

    private final int[] firstPoints = new int[ROADS_PER_PAGE + 1];

    /** For each point of a page: itself, and the segment after it in the direction that is drawn, with its time. */
    private long[] points = {};

    private int[] segments = {};
    private long[] times = {};
    private Travel travel = Travel.FORWARD;
    private double limit;

    public interface Visitor {
        void visit(long from, long to);
    }

    ReachedRoads(int fractionBits) {
        this.fractionBits = fractionBits;
    }

    void start(Travel way, double millis) {
        travel = way;
        limit = millis;
        weights.clear();
    }

    void enter(int directed, long weight) {
        weights.lower(directed, weight);
    }

    /** Shows a place's own road, which the search does not enter. */
    void showAround(Roads roads, RoadPosition place, Visitor visitor) {
        visitor.visit(roads.point(place.position()), roads.point(place.position()));
        for (int directed = 2 * place.road(); directed < 2 * place.road() + 2; directed++) {
            if (place.allows(directed)) walk(roads, directed, place.position(), limit, visitor);
        }
    }

    void show(Roads roads, Visitor visitor) {
        for (int page = 0; page < weights.positions(); page += PagedMap.PAGE) {
            QueryWatch.checkInterrupt();
            int count = Math.min(ROADS_PER_PAGE, roads.count() - weights.keyAt(page) / 2);
            read(roads, page, count);
            for (int road = 0; road < count; road++) {
                int at = page + 2 * road;
                if (isWhole(road, left(earlier(at)))) {
                    for (int point = firstPoints[road] + 1; point < firstPoints[road + 1]; point++)
                        visitor.visit(points[point - 1], points[point]);
                } else {
                    showPart(roads, at, visitor);
                    showPart(roads, at + 1, visitor);
                }
            }
        }
    }

    /** Of the positions of a road's two weights, that of the lesser. */
    private int earlier(int at) {
        return weights.valueAt(at + 1) < weights.valueAt(at) ? at + 1 : at;
    }

    /** The milliseconds that remain on entering a directed road, or less than none. */
    private double left(int at) {
        return weights.valueAt(at) == PagedMap.UNKNOWN
                ? -1
                : limit - (double) weights.valueAt(at) / (1L << fractionBits);
    }

    private void read(Roads roads, int page, int count) {
        int firstRoad = weights.keyAt(page) / 2;
        int first = roads.start(2 * firstRoad);
        for (int road = 0; road < count; road++)
            firstPoints[road + 1] = roads.start(2 * (firstRoad + road) + 1) + 1 - first;
        int size = firstPoints[count];
        if (size < 0 || size > roads.points()) throw FormatException.damaged("a road has no proper length");
        if (size > points.length) {
            segments = new int[size];
            times = new long[size];
            points = new long[size];
        }
        for (int road = 0; road < count; road++) {
            int back = earlier(page + 2 * road) % 2;
            for (int point = firstPoints[road]; point < firstPoints[road + 1]; point++)
                segments[point] = 2 * (first + point) + back;
        }
        roads.copyPoints(first, size, points);
        roads.times().lookUp(segments, times, 0, size);
    }

    private boolean isWhole(int road, double left) {
        long millis = 0;
        for (int point = firstPoints[road]; point < firstPoints[road + 1] - 1; point++) {
            if (times[point] == 0) return false;
            millis += times[point];
        }
        return millis <= left;
    }

    private void showPart(Roads roads, int at, Visitor visitor) {
        if (left(at) > 0) walk(roads, weights.keyAt(at), roads.start(searched(weights.keyAt(at))), left(at), visitor);
    }

    /** The directed road that the search follows where a traveller takes this one. */
    private int searched(int directed) {
        return travel == Travel.FORWARD ? directed : directed ^ 1;
    }

    /** Shows a directed road from a position on, while the time lasts. */
    private void walk(Roads roads, int directed, double from, double millis, Visitor visitor) {
        double end = roads.start(searched(directed) ^ 1);
        for (double at = from, next, left = millis; at != end && left > 0; at = next) {
            next = Roads.next(at, end);
            long whole = roads.time(2 * (int) Math.min(at, next) + directed % 2);
            if (whole == 0) return;
            left -= whole * Math.abs(next - at);
            visitor.visit(
                    roads.point(at), roads.point(left >= 0 ? next : next + Math.copySign(left / whole, at - next)));
        }
    }
}
