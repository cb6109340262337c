package dev.cairn.runtime.internal.map.graph;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.runtime.internal.map.grid.SpecialCells;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a query can name: the cells of a grid or the nodes of an input graph, numbered from 0. The API calls such a
 * number a node; inside, that word is kept for the {@link Nodes} of the hierarchy. This view also has what belongs to
 * the map as a whole, such as its metric, its costs and its special cells.
 */
public final class Places {

    private final int count;
    private final Metric metric;
    private final TurnMeasure turnMeasure;
    private final @Nullable Freespace freespace;
    private final @Nullable Column openCells;
    private final @Nullable Costs costs;
    private final SpecialCells specialCells;
    private final IntPredicate opens = this::isOpen;
    private final PlaceIds ids;
    private final @Nullable Plane plane;

    public Places(IndexFile file) {
        count = file.get(Parameter.PLACES, 1, GridShape.MAX_CELLS);
        turnMeasure = file.get(Parameter.TURNS_BY_ANGLE, 0, 1) == 1 ? TurnMeasure.ANGLE : TurnMeasure.COUNT;
        metric = new Metric(
                (long) file.get(Parameter.STRAIGHT_WEIGHT, 1, Integer.MAX_VALUE) << Metric.fractionBits(file),
                file.get(Parameter.DIAGONAL_WEIGHT, 0, Integer.MAX_VALUE),
                file.get(Parameter.COST_DIVISOR, 1, 2) * WeightUnits.perLength(WeightUnits.decimals(file)),
                file.get(Parameter.APPROXIMATE, 0, 1) == 1);
        int width = file.get(Parameter.GRID_WIDTH, 0, GridShape.MAX_SIDE);
        if (width == 0 && file.has(Section.OPEN_CELLS)) throw FormatException.damaged("its grid has no width");
        freespace = width == 0
                ? null
                : new Freespace(new GridShape(width, count / width), metric, file.get(Parameter.MOVES, 4, 8));
        openCells = width == 0 ? null : file.column(Section.OPEN_CELLS, (count + 7L) / Byte.SIZE);
        costs = width == 0 ? null : new Costs(file, count);
        specialCells = freespace == null
                ? new SpecialCells(new GridShape(1, 1), ClosedSteps.NONE, Portals.NONE)
                : new SpecialCells(
                        freespace.shape(),
                        ClosedSteps.read(file, freespace.shape()),
                        Portals.read(file, freespace.shape()));
        ids = new PlaceIds(file, count);
        plane = file.has(Section.COORDINATES)
                ? new Plane(
                        file.numbers(Section.COORDINATES, count), Double.longBitsToDouble(file.get(Parameter.ASPECT)))
                : null;
    }

    public PlaceIds ids() {
        return ids;
    }

    /** The coordinates of a graph that has them. */
    public @Nullable Plane plane() {
        return plane;
    }

    public int count() {
        return count;
    }

    public Metric metric() {
        return metric;
    }

    public TurnMeasure turnMeasure() {
        return turnMeasure;
    }

    public boolean isGrid() {
        return freespace != null;
    }

    public Freespace freespace() {
        if (freespace == null) throw noCells();
        return freespace;
    }

    public Costs costs() {
        if (costs == null) throw noCells();
        return costs;
    }

    public ClosedSteps closedSteps() {
        return specialCells.closedSteps();
    }

    public Portals portals() {
        return specialCells.portals();
    }

    public SpecialCells specialCells() {
        return specialCells;
    }

    /** Whether a shortest path may turn by 135°, and that costs more than the classifiers' axes can tell. */
    public boolean mayTurnSharply() {
        return closedSteps().exist() && turnMeasure == TurnMeasure.ANGLE;
    }

    public static UnsupportedOperationException noCells() {
        return new UnsupportedOperationException("the index holds a graph, which has no cells");
    }

    public boolean contains(int place) {
        return place >= 0 && place < count;
    }

    /** Reads the file, so the caller must keep it from being closed. */
    public boolean isOpen(int place) {
        return openCells == null || (openCells.get(place >>> 3) >>> (place & 7) & 1) != 0;
    }

    /** A bit for each open one of up to {@link Column#BITS_AT_ONCE} cells of a row, the first lowest. The run may begin one column before the map, and end anywhere. It reads the file. */
    public long openRun(int x, int y, int count) {
        GridShape shape = freespace().shape();
        if (y < 0 || y >= shape.height()) return 0;
        Column bits = requireNonNull(openCells);
        long run = x < 0 ? bits.bits(shape.cell(0, y)) << 1 : bits.bits(shape.cell(x, y));
        return run & (1L << Math.min(count, shape.width() - x)) - 1;
    }

    /** The open cell nearest to a cell within a distance, or the cell itself if there is none. It reads the file. */
    public int nearestOpen(int cell, int within) {
        return snap(cell, within, opens);
    }

    /** The same, with another test of what is open. */
    public int snap(int cell, int within, IntPredicate isOpen) {
        GridShape shape = freespace().shape();
        int best = cell;
        long least = (long) within * within + 1;
        for (int ring = 0; (long) ring * ring < least && ring < shape.longestSide(); ring++) {
            for (int dy = Math.max(-ring, -shape.y(cell));
                    dy <= Math.min(ring, shape.height() - 1 - shape.y(cell));
                    dy++) {
                for (int dx = -ring; dx <= ring; dx += Math.abs(dy) == ring ? 1 : 2 * ring) {
                    long squared = (long) dx * dx + (long) dy * dy;
                    if (squared >= least
                            || !shape.contains(shape.x(cell) + dx, shape.y(cell) + dy)
                            || !isOpen.test(cell + shape.cell(dx, dy))) continue;
                    least = squared;
                    best = cell + shape.cell(dx, dy);
                }
            }
        }
        return best;
    }
}
