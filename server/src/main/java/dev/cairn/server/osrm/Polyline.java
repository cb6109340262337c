package dev.cairn.server.osrm;

import dev.cairn.server.http.Refusal;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Google's encoding of a line of longitudes and latitudes. An object encodes one line, point by point. */
public final class Polyline {
    private static final int CHUNK_BITS = 5;
    private static final int MORE = 1 << CHUNK_BITS;
    private static final int FIRST_CHARACTER = 63;

    /** The bits of the way round the Earth in millionths of a degree, with room to spare. */
    private static final int MOST_BITS = 35;

    private final double unitsPerDegree;
    private final long[] before = new long[2];

    public Polyline(double unitsPerDegree) {
        this.unitsPerDegree = unitsPerDegree;
    }

    /** The text that the next point adds. */
    public String encode(double lon, double lat) {
        StringBuilder text = new StringBuilder();
        for (int axis = 0; axis < 2; axis++) {
            long change = Math.round((axis == 0 ? lat : lon) * unitsPerDegree) - before[axis];
            before[axis] += change;
            long bits = change << 1 ^ change >> 63;
            for (; bits >= MORE; bits >>= CHUNK_BITS) text.append((char) (FIRST_CHARACTER + MORE + bits % MORE));
            text.append((char) (FIRST_CHARACTER + bits));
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
                    if (chunk < 0 || chunk >= 2 * MORE || shift >= MOST_BITS)
                        throw Refusal.of("InvalidQuery", "the polyline is malformed");
                    bits |= (long) (chunk % MORE) << shift;
                }
                now[axis] += bits >>> 1 ^ -(bits & 1);
            }
            line.add(new Point2D.Double(now[1] / unitsPerDegree, now[0] / unitsPerDegree));
        }
        return line;
    }
}
