package dev.cairn.text.reach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * A closed line around cells of a {@link Raster}, which are on its left. So a shell runs counter-clockwise and a hole
 * clockwise, as GeoJSON wants them. It joins the middles of the cells' edges, as marching squares do, and so no two rings
 * touch. Its coordinates are in half cells.
 */
final class Ring {
    private final IntArrayList xs = new IntArrayList();
    private final IntArrayList ys = new IntArrayList();

    /** Twice the area, and negative for a hole. */
    private long area;

    private Ring() {}

    /** Each polygon is its shell and then its holes. The largest comes first. */
    static List<List<Ring>> polygons(Raster cells) {
        List<Ring> rings = new ArrayList<>();
        Raster traced = new Raster();
        cells.forEachWestEdge((x, y) -> {
            if (!traced.contains(x, y)) rings.add(new Ring().trace(cells, x, y, traced));
        });
        rings.sort(Comparator.comparingLong(ring -> -ring.area));
        List<List<Ring>> polygons = new ArrayList<>();
        for (Ring ring : rings) {
            if (ring.area > 0) polygons.add(new ArrayList<>(List.of(ring)));
            else smallestAround(ring, polygons).add(ring);
        }
        return polygons;
    }

    private static List<Ring> smallestAround(Ring hole, List<List<Ring>> polygons) {
        int polygon = polygons.size() - 1;
        while (polygon > 0 && !polygons.get(polygon).get(0).encloses(hole.x(0), hole.y(0))) polygon--;
        return polygons.get(polygon);
    }

    /** Goes round from a cell's western edge, and notes the cells whose western edges it passes. */
    private Ring trace(Raster cells, int startX, int startY, Raster traced) {
        int x = startX;
        int y = startY;
        int outX = -1;
        int outY = 0;
        do {
            if (outX < 0) traced.add(x, y);
            add(2 * x + 1 + outX, 2 * y + 1 + outY);
            int aheadX = -outY;
            int aheadY = outX;
            if (!cells.contains(x + aheadX, y + aheadY)) {
                outX = aheadX;
                outY = aheadY;
            } else if (cells.contains(x + aheadX + outX, y + aheadY + outY)) {
                x += aheadX + outX;
                y += aheadY + outY;
                outX = -aheadX;
                outY = -aheadY;
            } else {
                x += aheadX;
                y += aheadY;
            }
        } while (x != startX || y != startY || outX >= 0);
        add(x(0), y(0));
        return this;
    }

    /** A point in line with the last two takes the place of the last. */
    private void add(int x, int y) {
        int last = size() - 1;
        if (last >= 0) area += (long) x(last) * y - (long) x * y(last);
        if (last > 0
                && (long) (x - x(last)) * (y(last) - y(last - 1)) == (long) (y - y(last)) * (x(last) - x(last - 1))) {
            xs.popInt();
            ys.popInt();
        }
        xs.pushInt(x);
        ys.pushInt(y);
    }

    /** By whether a ray to the east crosses it an odd number of times. */
    private boolean encloses(int x, int y) {
        boolean isInside = false;
        for (int i = 1; i < size(); i++) {
            if ((y(i - 1) > y) != (y(i) > y))
                isInside ^= x < x(i) + (double) (y - y(i)) * (x(i - 1) - x(i)) / (y(i - 1) - y(i));
        }
        return isInside;
    }

    /** The last point is the first again. */
    int size() {
        return xs.size();
    }

    int x(int i) {
        return xs.getInt(i);
    }

    int y(int i) {
        return ys.getInt(i);
    }
}
