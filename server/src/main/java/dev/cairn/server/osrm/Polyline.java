package dev.cairn.server.osrm;

import dev.cairn.server.http.Refusal;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** A line of longitudes and latitudes, in Google's encoding or thinned out for an overview. */
public final class Polyline {
    private static final int CHUNK_BITS = 5;
    private static final int MORE = 1 << CHUNK_BITS;
    private static final int FIRST_CHARACTER = 63;

    /** An overview may stray by this share of its extent, which is under a pixel of a screen that shows it all. */
    private static final double TOLERANCE = 1 / 2000.0;

    private Polyline() {}

    public static String encode(List<Point2D> line, double unitsPerDegree) {
        StringBuilder text = new StringBuilder();
        long[] before = new long[2];
        for (Point2D point : line) {
            long[] now = {Math.round(point.getY() * unitsPerDegree), Math.round(point.getX() * unitsPerDegree)};
            for (int axis = 0; axis < 2; axis++) {
                long change = now[axis] - before[axis];
                long bits = change << 1 ^ change >> 63;
                for (; bits >= MORE; bits >>= CHUNK_BITS) text.append((char) (FIRST_CHARACTER + MORE + bits % MORE));
                text.append((char) (FIRST_CHARACTER + bits));
            }
            before = now;
        }
        return text.toString();
    }

    public static List<Point2D> decode(String text, double unitsPerDegree) {
        List<Point2D> line = new ArrayList<>();
        long[] now = new long[2];
        for (int at = 0; at < text.length(); ) {
            for (int axis = 0; axis < 2; axis++) {
                long bits = 0;
                for (int shift = 0, chunk = MORE; chunk >= MORE; shift += CHUNK_BITS) {
                    chunk = at < text.length() ? text.charAt(at++) - FIRST_CHARACTER : -1;
                    if (chunk < 0 || chunk >= 2 * MORE) throw Refusal.of("InvalidQuery", "the polyline is malformed");
                    bits |= (long) (chunk % MORE) << shift;
                }
                now[axis] += bits >>> 1 ^ -(bits & 1);
            }
            line.add(new Point2D.Double(now[1] / unitsPerDegree, now[0] / unitsPerDegree));
        }
        return line;
    }

    /** Douglas and Peucker's algorithm. */
    public static List<Point2D> simplified(List<Point2D> line) {
        double tolerance = TOLERANCE
                * line.stream().mapToDouble(line.get(0)::distance).max().orElse(0);
        List<Point2D> kept = new ArrayList<>(line.subList(0, 1));
        Deque<Integer> ends = new ArrayDeque<>(List.of(line.size() - 1));
        for (int start = 0; !ends.isEmpty(); ) {
            Line2D chord = new Line2D.Double(line.get(start), line.get(ends.element()));
            int farthest = IntStream.range(start + 1, ends.element())
                    .reduce((one, other) ->
                            chord.ptSegDist(line.get(other)) > chord.ptSegDist(line.get(one)) ? other : one)
                    .orElse(start);
            if (chord.ptSegDist(line.get(farthest)) > tolerance) {
                ends.push(farthest);
            } else {
                start = ends.pop();
                kept.add(line.get(start));
            }
        }
        return kept;
    }
}
