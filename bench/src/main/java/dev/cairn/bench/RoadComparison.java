package dev.cairn.bench;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.TurnCostsConfig;
import com.graphhopper.util.shapes.GHPoint;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Compares the metres of random car routes with GraphHopper's, for each OpenStreetMap file that it is given. */
public final class RoadComparison {
    private static final int ROUTES = 200;
    private static final int SHOWN = 3;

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
            GraphHopper peer = peer(file, folder.resolve("peer"));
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

    /** The quickest route for a car, with turn restrictions and without private roads, as Cairn's profile has it. */
    private static GraphHopper peer(String file, Path cache) {
        CustomModel car = new CustomModel()
                .setDistanceInfluence(0.0)
                .addToPriority(Statement.If("!car_access || road_access == PRIVATE", Statement.Op.MULTIPLY, "0"))
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"));
        return new GraphHopper()
                .setOSMFile(file)
                .setGraphHopperLocation(cache.toString())
                .setEncodedValuesString("car_access, car_average_speed, road_access")
                .setProfiles(new Profile("car").setCustomModel(car).setTurnCostsConfig(TurnCostsConfig.car()))
                .importOrLoad();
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
            GHResponse theirs = peer.route(new GHRequest(from.lat(), from.lon(), to.lat(), to.lon()).setProfile("car"));
            if (!theirs.hasErrors())
                map.route(index.router(), from, to)
                        .ifPresent(ours -> pairs.add(new Pair(
                                from,
                                to,
                                ours.metres(),
                                theirs.getBest().getDistance(),
                                remark(ours, theirs.getBest(), map))));
        }
        pairs.sort(Comparator.comparingDouble(Pair::difference).reversed());
        return pairs;
    }

    /** A difference comes from a road that only one may use, or from two ways that take about as long. */
    private static String remark(RoadRoute ours, ResponsePath theirs, RoadMap map) {
        String times = String.format(Locale.ROOT, "%.0f s against %.0f s", ours.seconds(), theirs.getTime() / 1000.0);
        for (GHPoint point : theirs.getPoints()) {
            if (map.nearest(point.lon, point.lat, 1).get(0).metresAway() > 2)
                return String.format(
                        Locale.ROOT, "%s; theirs leaves our roads at %.6f,%.6f", times, point.lon, point.lat);
        }
        return times;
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
        pairs.stream().limit(SHOWN).forEach(pair -> System.out.println("  " + pair));
    }
}
