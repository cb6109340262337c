package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.map.road.EdgeMetres;
import java.util.Arrays;

/**
 * What unpacking a path on roads has found out besides its places: its metres, and the directed roads of most of its
 * steps. That holds only for the times in the file. A route can work all of it out from the places, in twice the time.
 */
public final class RoadHints {
    public static final int NO_ROAD = -1;

    /** By position in the path, the directed road that leads to that place. */
    private int[] roads = new int[0];

    private int size;
    private double metres = EdgeMetres.UNKNOWN;

    public void clear() {
        size = 0;
        metres = EdgeMetres.UNKNOWN;
    }

    /** Positions must rise. */
    void setRoad(int position, int directed) {
        if (position >= roads.length) roads = Arrays.copyOf(roads, 2 * position);
        while (size < position) roads[size++] = NO_ROAD;
        roads[size++] = directed;
    }

    public int road(int position) {
        return position < size ? roads[position] : NO_ROAD;
    }

    void setMetres(double ofPath) {
        metres = ofPath;
    }

    /** They may be {@link EdgeMetres#UNKNOWN}. */
    public double metres() {
        return metres;
    }
}
