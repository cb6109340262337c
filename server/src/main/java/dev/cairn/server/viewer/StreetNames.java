package dev.cairn.server.viewer;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Names;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where the names of streets fit on one tile: along nearly straight stretches, wholly inside it and clear of each other. The more
 * important roads choose first. The page shows such a tile one zoom deeper, at twice the size, so that long names have room.
 */
final class StreetNames {
    private static final int SIDE = 2 * Canvas.TILE;

    /** The page's font, roughly. Scripts from this code point on are twice as wide. */
    private static final double LETTER_PIXELS = 6;

    private static final int WIDE_SCRIPTS = 0x2E80;

    /** A name takes the squares of this side that it passes through, and keeps those round them free. */
    private static final int SQUARE = 8;

    /** A stretch is straight enough if its ends are this share of its length apart. */
    private static final double STRAIGHT = 0.985;

    /** By class, the metres of a pixel up to which its roads are named. */
    private static final double[] FARTHEST = {12, 12, 10, 8, 5, 2.8, 1.2, 1};

    private final RoadMap roads;
    private final Rectangle2D area;
    private final AffineTransform toPixels;
    private final Set<Point> taken = new HashSet<>();
    private final Map<String, Map<String, Object>> placed = new LinkedHashMap<>();

    private StreetNames(RoadMap roads, RoadCanvas canvas, Tile tile) {
        this.roads = roads;
        area = tile.area(canvas.frame());
        toPixels = AffineTransform.getScaleInstance(2, 2);
        toPixels.concatenate(tile.toPixels(canvas.frame()));
    }

    /** Each name once, as its text, its middle in pixels, and the degrees by which it is turned. */
    static List<Map<String, Object>> on(RoadMap roads, RoadCanvas canvas, Tile tile) {
        StreetNames names = new StreetNames(roads, canvas, tile);
        int rank = 0;
        for (RoadClass roadClass : RoadClass.values()) {
            if (canvas.metresPerPixel(tile.zoom() + 1) <= FARTHEST[rank++])
                names.segmentsByName(roadClass).forEach(names::place);
        }
        return List.copyOf(names.placed.values());
    }

    /** For each name, the segments from their first point to their second. Of two that leave one point, either will do. */
    private Map<String, Map<Point2D, Point2D>> segmentsByName(RoadClass roadClass) {
        Map<String, Map<Point2D, Point2D>> streets = new TreeMap<>();
        roads.forEachLine(
                area.getMinX(),
                area.getMinY(),
                area.getMaxX(),
                area.getMaxY(),
                0,
                Set.of(roadClass),
                (lon, lat, toLon, toLat) -> {
                    for (RoadPoint middle : roads.snap(
                            RoadPlace.at((lon + toLon) / 2, (lat + toLat) / 2).within(0.2), 1))
                        streets.computeIfAbsent(Names.label(roads.street(middle)), name -> new LinkedHashMap<>())
                                .put(pixel(lon, lat), pixel(toLon, toLat));
                });
        streets.remove("");
        return streets;
    }

    private Point2D pixel(double lon, double lat) {
        return toPixels.transform(new Point2D.Double(lon, lat), null);
    }

    private void place(String name, Map<Point2D, Point2D> segments) {
        if (placed.containsKey(name)) return;
        double length = LETTER_PIXELS
                * name.codePoints().map(letter -> letter < WIDE_SCRIPTS ? 1 : 2).sum();
        segments.keySet().stream()
                .flatMap(start -> stretches(segments, start, length).stream())
                .filter(this::isFree)
                .min(Comparator.comparingDouble(line -> along(line, 0.5).distance(SIDE / 2.0, SIDE / 2.0)))
                .ifPresent(line -> take(name, line));
    }

    /** The lines of a length that lie on the street from a point on, while that is straight. */
    private static List<Line2D> stretches(Map<Point2D, Point2D> segments, Point2D start, double length) {
        Point2D end = start;
        double walked = 0;
        for (int count = 0; count < segments.size() && walked < length; count++) {
            Point2D next = segments.get(end);
            if (next == null) break;
            walked += end.distance(next);
            end = next;
        }
        double span = start.distance(end);
        if (walked < length || span < STRAIGHT * walked) return List.of();
        Line2D chord = new Line2D.Double(start, end);
        int places = (int) Math.min(SIDE, Math.ceil(span / length));
        return IntStream.range(0, places)
                .mapToDouble(place -> (place + 0.5) / places * (span - length))
                .<Line2D>mapToObj(
                        from -> new Line2D.Double(along(chord, from / span), along(chord, (from + length) / span)))
                .toList();
    }

    private boolean isFree(Line2D line) {
        Rectangle2D inside = new Rectangle2D.Double(SQUARE, SQUARE, SIDE - 2 * SQUARE, SIDE - 2 * SQUARE);
        return inside.contains(line.getP1())
                && inside.contains(line.getP2())
                && squares(line).noneMatch(taken::contains);
    }

    private void take(String name, Line2D line) {
        squares(line).forEach(square -> {
            for (int near = 0; near < 9; near++) taken.add(new Point(square.x + near % 3 - 1, square.y + near / 3 - 1));
        });
        Point2D middle = along(line, 0.5);
        double degrees = Math.toDegrees(Math.atan2(line.getY2() - line.getY1(), line.getX2() - line.getX1()));
        placed.put(
                name,
                Json.object(
                        "text",
                        name,
                        "at",
                        List.of(middle.getX(), middle.getY()),
                        "degrees",
                        Math.IEEEremainder(degrees, 180)));
    }

    private static Stream<Point> squares(Line2D line) {
        int steps = 1 + (int) (2 * line.getP1().distance(line.getP2()) / SQUARE);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> along(line, (double) step / steps))
                .map(point -> new Point((int) point.getX() / SQUARE, (int) point.getY() / SQUARE));
    }

    private static Point2D along(Line2D line, double share) {
        return new Point2D.Double(
                line.getX1() + share * (line.getX2() - line.getX1()),
                line.getY1() + share * (line.getY2() - line.getY1()));
    }
}
