package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;
import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.IntArrayList;

/**
 * The places on a path, in an array that grows to the longest path that it has held. Unpacking appends to it in runs of
 * cells, or on a graph in steps.
 */
public final class PathBuffer {
    /** Runs are written this many cells at a time, because a loop that ends at any count mispredicts. */
    private static final int BLOCK = 8;

    private int[] places = new int[256];
    private int size;
    private int limit;
    private final RoadHints onRoads = new RoadHints();

    public void clear() {
        size = 0;
    }

    /** Begins a path that cannot have more than {@code limit} places unless the file is damaged. */
    public void start(int place, int limit) {
        this.limit = limit;
        onRoads.clear();
        places[0] = place;
        size = 1;
    }

    /** Lowers the limit, so that a damaged step cannot make a short path eat the heap. */
    public void limitTo(long places) {
        limit = (int) Math.max(0, Math.min(limit, places));
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return places[Objects.checkIndex(index, size)];
    }

    /** Takes a step on a graph or a jump on a grid, given as the exclusive or of its two ends. */
    public void cross(int step) {
        if (size == places.length) grow(size + 1);
        places[size] = places[size - 1] ^ step;
        size++;
    }

    /** Replaces it with a list of places on a graph, or with their reverse. */
    public void follow(IntArrayList list, boolean isReversed, int limit) {
        start(list.getInt(isReversed ? list.size() - 1 : 0), limit);
        for (int step = 1; step < list.size(); step++) {
            int at = isReversed ? list.size() - step : step;
            cross(list.getInt(at) ^ list.getInt(at - 1));
        }
    }

    /** Takes so many of those steps from a column, going through it one way or the other. */
    void cross(Column steps, long first, int way, int count) {
        if (count < 0) throw FormatException.damaged("a list of steps has no length");
        if ((long) size + count > places.length) grow((int) Math.min(Integer.MAX_VALUE, (long) size + count));
        int[] places = this.places;
        int place = places[size - 1];
        for (int i = 0; i < count; i++) places[size + i] = place ^= steps.getInt(first + (long) i * way);
        size += count;
    }

    /** Goes to a place over a directed road. */
    void take(int directed, int place) {
        if (size == places.length) grow(size + 1);
        onRoads.setRoad(size, directed);
        places[size++] = place;
    }

    public RoadHints onRoads() {
        return onRoads;
    }

    void walkOrJump(int run, GridShape shape) {
        if (Run.isJump(run)) cross(~run);
        else walk(run, shape);
    }

    /** Walks a {@link Run} from the last cell. */
    void walk(int run, GridShape shape) {
        int end = size + Run.steps(run);
        if (end > places.length - BLOCK) grow(end);
        int[] places = this.places;
        int stride = shape.stride(Run.direction(run));
        int at = size;
        int cell = places[at - 1];
        do {
            for (int i = 0; i < BLOCK; i++) {
                cell += stride;
                places[at + i] = cell;
            }
            at += BLOCK;
        } while (at < end);
        size = end;
    }

    /** Walks a {@link Freespace} path from the last cell. */
    public void walkFreespace(long path, GridShape shape) {
        walk(Freespace.firstRun(path), shape);
        walk(Freespace.secondRun(path), shape);
    }

    /** The same, with some steps of its first run left until the end. */
    public void walkFreespace(long path, int waiting, GridShape shape) {
        int first = Freespace.firstRun(path);
        walk(first - Run.of(0, waiting), shape);
        walk(Freespace.secondRun(path), shape);
        walk(Run.of(Run.direction(first), waiting), shape);
    }

    private void grow(int needed) {
        if (needed > limit) throw FormatException.damaged("a path is longer than the map allows");
        places = Arrays.copyOf(places, (int) Math.min(2L * needed, GridShape.MAX_CELLS) + BLOCK);
    }
}
