package dev.cairn.conformance.oracle;

import dev.cairn.runtime.RoadPlace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Winding streets between the junctions of a grid, with a few quick roads right across it, so that routes are long and
 * many tie. It has no rule but one-way streets, so its oracle is Dijkstra's algorithm over the segments, and a
 * {@link Spot} anywhere on one is as easy to route from as a junction.
 */
public final class RandomCountry {
    private static final double STEP = 0.001;

    private final Map<Integer, double[]> places = new TreeMap<>();
    private final List<String> ways = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final Map<Integer, Map<Integer, Double>> seconds = new HashMap<>();

    private static final double PAST_JUNCTION_METRES = 0.13;

    private final int junctions;

    public record Segment(int from, int to) {}

    /** A place at a share of the way along a segment. */
    public record Spot(Segment segment, double share) {}

    /** Junction {@code width * y + x + 1} lies at x, y thousandths of a degree. */
    public RandomCountry(Random random, int width, int height) {
        junctions = width * height;
        for (int junction = 0; junction < width * height; junction++)
            places.put(junction + 1, new double[] {junction % width * STEP, Math.floorDiv(junction, width) * STEP});
        for (int junction = 0; junction < width * height; junction++) {
            if (junction % width + 1 < width) addStreet(junction + 1, junction + 2, junction / width % 3 == 1, random);
            if (junction + width < width * height) addStreet(junction + 1, junction + 1 + width, false, random);
        }
    }

    private void addStreet(int from, int to, boolean isQuick, Random random) {
        int kmh = isQuick ? 100 : 20 + 10 * random.nextInt(3);
        // The streets that go north stay two-way, so all junctions are joined.
        boolean isOneWay = !isQuick && to == from + 1 && random.nextInt(3) == 0;
        List<Integer> path = new ArrayList<>(List.of(from));
        for (int bend = 1, bends = random.nextInt(3); bend <= bends; bend++) {
            double[] place = between(from, to, bend / (bends + 1.0));
            path.add(places.size() + 1);
            places.put(places.size() + 1, new double[] {
                round(place[0] + STEP / 9 * random.nextDouble()), round(place[1] + STEP / 9 * random.nextDouble())
            });
        }
        path.add(to);
        for (int i = 1; i < path.size(); i++) {
            segments.add(new Segment(path.get(i - 1), path.get(i)));
            setSpeed(new Segment(path.get(i - 1), path.get(i)), 0.9 * kmh);
            if (!isOneWay) setSpeed(new Segment(path.get(i), path.get(i - 1)), 0.9 * kmh);
        }
        ways.add(
                "<way id='%d'>%s<tag k='highway' v='primary'/><tag k='maxspeed' v='%d'/><tag k='oneway' v='%s'/></way>\n"
                        .formatted(
                                ways.size() + 1,
                                path.stream().map("<nd ref='%d'/>"::formatted).collect(Collectors.joining()),
                                kmh,
                                isOneWay));
    }

    private static double round(double degrees) {
        return Math.round(degrees * 1e7) / 1e7;
    }

    private double[] between(int from, int to, double share) {
        double[] one = places.get(from);
        double[] other = places.get(to);
        return new double[] {one[0] + share * (other[0] - one[0]), one[1] + share * (other[1] - one[1])};
    }

    /** Along the great circle, by the textbook's formula. */
    public static double metres(double lon, double lat, double toLon, double toLat) {
        double haversine = Math.pow(Math.sin(Math.toRadians(toLat - lat) / 2), 2)
                + Math.cos(Math.toRadians(lat))
                        * Math.cos(Math.toRadians(toLat))
                        * Math.pow(Math.sin(Math.toRadians(toLon - lon) / 2), 2);
        return 2 * 6_371_008.8 * Math.asin(Math.sqrt(haversine));
    }

    /** A segment takes whole milliseconds. */
    public void setSpeed(Segment segment, double kmh) {
        double[] from = places.get(segment.from());
        double[] to = places.get(segment.to());
        seconds.computeIfAbsent(segment.from(), node -> new HashMap<>())
                .put(segment.to(), Math.round(metres(from[0], from[1], to[0], to[1]) * 3600 / kmh) / 1000.0);
    }

    /** Each in the direction of its way. */
    public List<Segment> segments() {
        return segments;
    }

    /** Some are a hair from a node, where a leg takes less than a millisecond. At a junction that is the least that does not snap onto it. */
    public Spot randomSpot(Random random) {
        double share = new double[] {0, 1, 1e-3, 1 - 1e-3, random.nextDouble(), random.nextDouble()}[random.nextInt(6)];
        Segment segment = segments.get(random.nextInt(segments.size()));
        double[] from = places.get(segment.from());
        double[] to = places.get(segment.to());
        double clear = PAST_JUNCTION_METRES / metres(from[0], from[1], to[0], to[1]);
        if (share > 0 && segment.from() <= junctions) share = Math.max(share, clear);
        if (share < 1 && segment.to() <= junctions) share = Math.min(share, 1 - clear);
        return new Spot(segment, share);
    }

    public RoadPlace place(Spot spot) {
        double[] place = between(spot.segment().from(), spot.segment().to(), spot.share());
        return RoadPlace.at(place[0], place[1]);
    }

    /** With its elements in their usual order, or in none. */
    public Path saveXml(Random orNull) throws IOException {
        List<String> elements = new ArrayList<>();
        places.forEach((id, at) ->
                elements.add(String.format(Locale.ROOT, "<node id='%d' lon='%.7f' lat='%.7f'/>%n", id, at[0], at[1])));
        elements.addAll(ways);
        if (orNull != null) Collections.shuffle(elements, orNull);
        return Files.writeString(Scratch.file(), "<osm>" + String.join("", elements) + "</osm>");
    }

    public double[] seconds(Spot from, List<Spot> targets) {
        Map<Integer, Double> best = new HashMap<>();
        PriorityQueue<Map.Entry<Integer, Double>> open = new PriorityQueue<>(Map.Entry.comparingByValue());
        open.add(Map.entry(from.segment().to(), along(from.segment(), from.share(), 1)));
        open.add(Map.entry(from.segment().from(), along(from.segment(), from.share(), 0)));
        while (!open.isEmpty()) {
            Map.Entry<Integer, Double> reached = open.remove();
            if (best.putIfAbsent(reached.getKey(), reached.getValue()) == null)
                seconds.getOrDefault(reached.getKey(), Map.of())
                        .forEach((next, time) -> open.add(Map.entry(next, reached.getValue() + time)));
        }
        return targets.stream()
                .mapToDouble(to -> Math.min(
                        to.segment().equals(from.segment())
                                ? along(to.segment(), from.share(), to.share())
                                : Double.POSITIVE_INFINITY,
                        Math.min(
                                best.get(to.segment().from()) + along(to.segment(), 0, to.share()),
                                best.get(to.segment().to()) + along(to.segment(), 1, to.share()))))
                .toArray();
    }

    private double along(Segment segment, double from, double to) {
        if (from == to) return 0;
        Map<Integer, Double> onward = seconds.getOrDefault(from < to ? segment.from() : segment.to(), Map.of());
        return Math.abs(to - from)
                * onward.getOrDefault(from < to ? segment.to() : segment.from(), Double.POSITIVE_INFINITY);
    }
}
