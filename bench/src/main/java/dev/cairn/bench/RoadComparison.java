package dev.cairn.bench;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import dev.cairn.bench.engines.GraphHopperRoads;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/** Compares the metres of random car routes with GraphHopper's, for each OpenStreetMap file that it is given. */
public final class RoadComparison {
    private static final int ROUTES = 200;
    private static final double NOTABLE = 0.05;

    /** The metres by which two programs may differ about one stretch of road. */
    private static final double SLACK = 3;

    private record Pair(RoadPoint from, RoadPoint to, double metres, double theirs, String remark) {
        double difference() {
            return Math.abs(metres - theirs) / Math.max(1, theirs);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.6f,%.6f %.6f,%.6f: %.0f m against %.0f m; %s",
                    from.lon(),
                    from.lat(),
                    to.lon(),
                    to.lat(),
                    metres,
                    theirs,
                    remark);
        }
    }

    private RoadComparison() {}

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            Path folder = Files.createTempDirectory("cairn-roads-");
            IndexBuilder.fromFile(Path.of(file)).write(folder.resolve("roads.cairn"));
            GraphHopper peer = GraphHopperRoads.withRestrictions(Path.of(file), folder.resolve("peer"));
            try (RouteIndex index = RouteIndex.open(folder.resolve("roads.cairn"))) {
                report(file, compare(index, index.sketch().orElseThrow(), peer));
            } finally {
                peer.close();
                peer.clean();
                Files.delete(folder.resolve("roads.cairn"));
                Files.delete(folder);
            }
        }
    }

    private static List<Pair> compare(RouteIndex index, Sketch roads, GraphHopper peer) {
        RoadMap map = index.roadMap().orElseThrow();
        Iterator<RoadPoint> points = new Random(1)
                .ints(0, roads.pointCount())
                .mapToObj(i -> map.nearest(roads.x(i), roads.y(i), 1).get(0))
                .iterator();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < ROUTES; i++) {
            RoadPoint from = points.next();
            RoadPoint to = points.next();
            GHResponse theirs = peer.route(
                    new GHRequest(from.lat(), from.lon(), to.lat(), to.lon()).setProfile(GraphHopperRoads.PROFILE));
            if (!theirs.hasErrors())
                map.route(index.router(), from, to)
                        .ifPresent(ours -> pairs.add(new Pair(
                                from,
                                to,
                                ours.metres(),
                                theirs.getBest().getDistance(),
                                remark(ours, theirs.getBest(), map, index.router()))));
        }
        pairs.sort(Comparator.comparingDouble(Pair::difference).reversed());
        return pairs;
    }

    /** Says what Cairn makes of the other route, by driving it from the middle of each segment to that of the next. */
    private static String remark(RoadRoute ours, ResponsePath theirs, RoadMap map, Router router) {
        String times = String.format(Locale.ROOT, "%.0f s against %.0f s; ", ours.seconds(), theirs.getTime() / 1000.0);
        PointList line = theirs.getPoints();
        if (Math.max(metres(ours.start(), line.get(0)), metres(ours.end(), line.get(line.size() - 1))) > SLACK)
            return times + "they moved an end, whose road they do not drive";
        List<RoadPoint> stops = new ArrayList<>(List.of(ours.start()));
        for (int i = 1; i < line.size(); i++) {
            double lon = (line.getLon(i - 1) + line.getLon(i)) / 2;
            double lat = (line.getLat(i - 1) + line.getLat(i)) / 2;
            List<RoadPoint> near = map.snap(RoadPlace.at(lon, lat).within(SLACK), 1);
            if (near.isEmpty()) return times + at("theirs takes a way that is closed to us", lon, lat);
            stops.add(near.get(0));
        }
        stops.add(ours.end());
        double seconds = 0;
        for (int i = 1; i < stops.size(); i++) {
            RoadPoint from = stops.get(i - 1);
            RoadPoint to = stops.get(i);
            GHPoint corner = line.get(i - 1);
            double metres = metres(from, corner) + metres(to, corner);
            Optional<RoadRoute> step = map.route(router, from, to).filter(route -> route.metres() < metres + 2 * SLACK);
            if (step.isEmpty()) return times + at("we may not go on as theirs does", corner.lon, corner.lat);
            seconds += step.get().seconds();
        }
        return times
                + String.format(Locale.ROOT, "theirs would take us %.0f s", seconds)
                + (seconds < ours.seconds() - 1
                        ? ", but as through traffic on a local road, or against a ban over a way"
                        : turnRound(ours));
    }

    /** GraphHopper turns round only at dead ends. */
    private static String turnRound(RoadRoute route) {
        for (int i = 2; i < route.size(); i++) {
            if (route.lon(i) == route.lon(i - 2) && route.lat(i) == route.lat(i - 2))
                return at("; ours turns round", route.lon(i - 1), route.lat(i - 1));
        }
        return "";
    }

    private static double metres(RoadPoint point, GHPoint other) {
        return DistanceCalcEarth.DIST_EARTH.calcDist(point.lat(), point.lon(), other.lat, other.lon);
    }

    private static String at(String what, double lon, double lat) {
        return String.format(Locale.ROOT, "%s at %.6f,%.6f", what, lon, lat);
    }

    private static void report(String file, List<Pair> pairs) {
        System.out.printf(
                Locale.ROOT,
                "%s: both route %d of %d pairs; difference in metres: median %.2f%%, nine in ten below %.1f%%%n",
                Path.of(file).getFileName(),
                pairs.size(),
                ROUTES,
                100 * pairs.get(pairs.size() / 2).difference(),
                100 * pairs.get(pairs.size() / 10).difference());
        pairs.stream().filter(pair -> pair.difference() > NOTABLE).forEach(pair -> System.out.println("  " + pair));
    }
}
