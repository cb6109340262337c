package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.grid.SpecialCells;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.text.number.GridSize;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cost of each cell of a grid, from 1 to 255, or 0 where it is blocked. It lives off the heap. */
public final class CellGrid implements InputMap, CostMap {
    public static final int MAX_COST = Costs.MAX;

    private static final int PROBES = 1000;

    private final GridShape shape;
    private final ByteBuffer costs;
    private @Nullable Pose pose;
    private SpecialCells specialCells;
    private int openCells;
    private int leastCost = MAX_COST;
    private int greatestCost = 1;

    CellGrid(GridShape shape, ByteBuffer costs) {
        this.shape = shape;
        this.costs = costs;
        specialCells = new SpecialCells(shape, ClosedSteps.NONE, Portals.NONE);
        for (int cell = 0; cell < shape.cells(); cell++) {
            int cost = cost(cell);
            if (cost == BLOCKED) continue;
            openCells++;
            leastCost = Math.min(leastCost, cost);
            greatestCost = Math.max(greatestCost, cost);
        }
    }

    /** A grid whose costs a function of x and y gives. */
    public static CellGrid of(int width, int height, IntBinaryOperator costAt) {
        String fault = GridSize.fault(width, height);
        if (fault != null) throw new IllegalArgumentException(fault);
        ByteBuffer costs = ByteBuffer.allocateDirect(width * height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int cost = costAt.applyAsInt(x, y);
                if (cost < 0 || cost > MAX_COST) {
                    throw new IllegalArgumentException(
                            "cell " + x + "," + y + " costs " + cost + ", but costs run from 0 to 255");
                }
                costs.put((byte) cost);
            }
        }
        return new CellGrid(new GridShape(width, height), costs);
    }

    /**
     * A grid of the same shape, in the same place and with the same special cells, whose costs a function of the cell
     * gives.
     */
    public CellGrid map(IntUnaryOperator costOfCell) {
        return of(shape.width(), shape.height(), (x, y) -> costOfCell.applyAsInt(shape.cell(x, y)))
                .like(this);
    }

    /** Gives the grid another's place in the world and its special cells, and returns it. */
    CellGrid like(CellGrid other) {
        specialCells = other.specialCells;
        return at(other.pose);
    }

    /** Puts the grid in the world, and returns it. */
    public CellGrid at(@Nullable Pose where) {
        pose = where;
        return this;
    }

    public @Nullable Pose pose() {
        return pose;
    }

    /** Gives the grid its closed steps, and returns it. */
    public CellGrid withClosedSteps(ClosedSteps closed) {
        specialCells = new SpecialCells(shape, closed, portals());
        return this;
    }

    public ClosedSteps closedSteps() {
        return specialCells.closedSteps();
    }

    /** Gives the grid its portals, and returns it. */
    public CellGrid withPortals(Portals portals) {
        specialCells = new SpecialCells(shape, closedSteps(), portals);
        return this;
    }

    public Portals portals() {
        return specialCells.portals();
    }

    public SpecialCells specialCells() {
        return specialCells;
    }

    public GridShape shape() {
        return shape;
    }

    public int cost(int cell) {
        return costs.get(cell) & 0xFF;
    }

    @Override
    public int cost(int x, int y) {
        return shape.contains(x, y) ? cost(shape.cell(x, y)) : BLOCKED;
    }

    public boolean isOpen(int cell) {
        return costs.get(cell) != BLOCKED;
    }

    public boolean isOpen(int x, int y) {
        return cost(x, y) != BLOCKED;
    }

    public int openCells() {
        return openCells;
    }

    /** Some at random, and always the same. */
    public int[] sampleOpenCells() {
        return new Random(0).ints(PROBES, 0, shape.cells()).filter(this::isOpen).toArray();
    }

    public int leastCost() {
        return Math.min(leastCost, greatestCost);
    }

    /** The most that a step's weight is multiplied by. */
    public int greatestFactor() {
        return isUniform() ? 1 : 2 * greatestCost;
    }

    /** Whether it has no cost above 1 and no special cells, and these rules cut no corner. */
    public boolean isPlainUnder(Movement movement) {
        return isUniform() && !specialCells.exist() && !movement.cutsCorners();
    }

    /** Whether every open cell costs 1. */
    public boolean isUniform() {
        return greatestCost == 1;
    }
}
