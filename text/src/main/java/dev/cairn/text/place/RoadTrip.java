package dev.cairn.text.place;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.directions.Steps;
import dev.cairn.text.number.NumberSink;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A trip on roads. Its length is in seconds. */
public final class RoadTrip implements Trip {
    private final RoadMap roads;
    private final @Nullable Overlay changes;
    private final RoadRoute route = new RoadRoute();
    private boolean found;
    private @Nullable RoadTable table;

    RoadTrip(RoadMap roads, @Nullable Overlay changes) {
        this.changes = changes;
        this.roads = roads;
    }

    @Override
    public Status find(Router router, Place from, Place to, boolean withPath) {
        found = from.onRoad() != null && to.onRoad() != null && find(router, from.onRoad(), to.onRoad()) == Status.OK;
        return from.towards(to, found);
    }

    private Status find(Router router, RoadPoint from, RoadPoint to) {
        return changes == null ? roads.route(router, from, to, route) : roads.route(router, from, to, changes, route);
    }

    @Override
    public double[] lengths(Router router, List<Place> sources, List<Place> targets) {
        table = changes == null
                ? roads.table(router, onRoads(sources), onRoads(targets), false)
                : roads.table(router, onRoads(sources), onRoads(targets), changes, false);
        return spread(table.seconds(), sources, targets);
    }

    /**
     * The seconds and the metres of the pairs of a matrix, source by source.
     *
     * @param stay the pairs whose ends are sure to be on the points that their places snapped to
     */
    public record Measures(double[] seconds, double[] metres, IntPredicate stay) {}

    /** It knows of no changes, under which each pair would be a query in any case. */
    public Measures measure(Router router, List<Place> sources, List<Place> targets) {
        table = roads.table(router, onRoads(sources), onRoads(targets), true);
        IntPredicate sourceStays = stays(sources, sourcesMoved(sources));
        IntPredicate targetStays = stays(targets, targetsMoved(targets));
        return new Measures(
                spread(table.seconds(), sources, targets),
                spread(table.metres(), sources, targets),
                pair -> sourceStays.test(pair / targets.size()) && targetStays.test(pair % targets.size()));
    }

    private static IntPredicate stays(List<Place> places, List<Double> moved) {
        return i -> {
            RoadPoint point = places.get(i).onRoad();
            return point != null && point.metresAway() == moved.get(i);
        };
    }

    /** Makes room among a table's values for the pairs with a place that is outside, whose values are infinite. */
    private static double[] spread(double[] values, List<Place> sources, List<Place> targets) {
        double[] all = new double[sources.size() * targets.size()];
        for (int pair = 0, next = 0; pair < all.length; pair++) {
            boolean wasAsked = sources.get(pair / targets.size()).onRoad() != null
                    && targets.get(pair % targets.size()).onRoad() != null;
            all[pair] = wasAsked ? values[next++] : Double.POSITIVE_INFINITY;
        }
        return all;
    }

    private static List<RoadPoint> onRoads(List<Place> places) {
        return places.stream()
                .flatMap(place -> Stream.ofNullable(place.onRoad()))
                .toList();
    }

    /** For the sources of the last {@link #lengths}, the most that each was moved; infinite if it is outside. */
    public List<Double> sourcesMoved(List<Place> sources) {
        return moved(sources, requireNonNull(table).sources());
    }

    /** The same for the targets. */
    public List<Double> targetsMoved(List<Place> targets) {
        return moved(targets, requireNonNull(table).targets());
    }

    private static List<Double> moved(List<Place> places, List<RoadPoint> points) {
        Iterator<RoadPoint> next = points.iterator();
        List<Double> metres = new ArrayList<>();
        for (Place place : places)
            metres.add(
                    place.onRoad() == null
                            ? Double.POSITIVE_INFINITY
                            : next.next().metresAway());
        return metres;
    }

    @Override
    public List<Place> ends(Place from, Place to) {
        return found ? List.of(onRoad(route.start()), onRoad(route.end())) : List.of(from, to);
    }

    private static Place onRoad(RoadPoint point) {
        return new Place(Status.OK, -1, -1, null, point);
    }

    /** The names of the last route's streets. */
    public List<String> streets() {
        return Steps.streets(roads, route);
    }

    /** The route of the last query, which must have found one. */
    public RoadRoute route() {
        return route;
    }

    @Override
    public double length() {
        return route.seconds();
    }

    @Override
    public double figure() {
        return route.metres();
    }

    @Override
    public double metres() {
        return route.metres();
    }

    @Override
    public int size() {
        return found ? route.size() : 0;
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public void write(int point, int dimension, NumberSink sink) {
        sink.decimal(dimension == 0 ? route.lon(point) : route.lat(point));
    }

    @Override
    public IntStream waypoints() {
        return IntStream.of(0, size() - 1);
    }
}
