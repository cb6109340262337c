package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Globe;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/**
 * Does the work of {@link RouteIndex#warmUp}: it reads the sections that queries need into the system's cache, and asks
 * random queries until the JIT has compiled them.
 */
final class WarmUp {
    /** Enough for the JIT to have seen every loop of a query. */
    private static final int MOST_QUERIES = 10_000;

    private static final int MOST_DRAWS = 100;

    private static final Duration LONGEST = Duration.ofMillis(500);

    /** A larger section would push more out of memory than it is worth. */
    private static final long LARGEST_SECTION = 256L << 20;

    /** Only changes, drawings and directions read these. */
    private static final Set<Section> COLD = EnumSet.of(
            Section.SKETCH,
            Section.INPUT_COSTS,
            Section.CHORDAL_OFFSETS,
            Section.CHORDAL_HEADS,
            Section.ARCS,
            Section.ARC_WEIGHTS,
            Section.CELL_COSTS,
            Section.OUT_OFFSETS,
            Section.OUT_HEADS,
            Section.OUT_WEIGHTS,
            Section.IN_OFFSETS,
            Section.IN_TAILS,
            Section.ROAD_POINT_IDS,
            Section.ROAD_POINTS_BY_ID,
            Section.STREET_OFFSETS,
            Section.STREET_TEXT);

    private final RouteIndex index;
    private final Router router;
    private final Route route = new Route();
    private final RoadRoute drive = new RoadRoute();
    private final Random random = new Random(0);

    WarmUp(RouteIndex index) {
        this.index = index;
        router = index.newRouter();
    }

    /** The caller must keep the file from being closed. */
    static void load(IndexFile file) {
        file.preload((section, bytes) -> !COLD.contains(section) && bytes <= LARGEST_SECTION);
    }

    /** Asks for routes between random places, and on roads between points that a function gives for random numbers. */
    void ask(int places, LongUnaryOperator roadPoint) {
        long start = System.nanoTime();
        for (int i = 0; i < MOST_QUERIES && System.nanoTime() - start < LONGEST.toNanos(); i++) {
            int from = openPlace(places);
            int to = openPlace(places);
            router.distance(from, to);
            if (router.route(from, to, route) == Status.OK) route.turns();
            index.roadMap().ifPresent(roads -> drive(roads, roadPoint));
        }
    }

    private int openPlace(int places) {
        int place = random.nextInt(places);
        for (int tries = 0; tries < MOST_DRAWS && index.status(place) != Status.OK; tries++)
            place = random.nextInt(places);
        return place;
    }

    private void drive(RoadMap roads, LongUnaryOperator roadPoint) {
        List<RoadPoint> ends = random.longs(2, 0, Long.MAX_VALUE)
                .map(roadPoint)
                .mapToObj(point -> roads.snap(RoadPlace.at(Globe.lon(point), Globe.lat(point)), 1))
                .flatMap(List::stream)
                .toList();
        if (ends.size() == 2) roads.route(router, ends.get(0), ends.get(1), drive);
    }
}
