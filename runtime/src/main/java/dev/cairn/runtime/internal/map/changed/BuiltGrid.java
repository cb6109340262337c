package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.grid.SpecialCells;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.ForcedTurns;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid as its file has it, with the rules of its build: the moves, the corner rule and the agent's shape. All
 * overlays of an index share one, and read from it whatever they have not changed.
 */
public final class BuiltGrid implements CostMap {
    private final Places places;
    private final GridShape shape;
    private final Costs costs;
    private final @Nullable Column inputCosts;
    private final Movement movement;
    private final ForcedTurns forced;
    /** By a bit for each open one of nine cells, row by row. */
    private final int[] passagesByOpenBits;

    private final Freespace freespace;
    private final AgentShape agent;
    private final @Nullable Pose pose;

    public BuiltGrid(IndexFile file, Places places) {
        this.places = places;
        shape = places.freespace().shape();
        costs = places.costs();
        inputCosts = file.has(Section.INPUT_COSTS) ? file.column(Section.INPUT_COSTS, shape.cells()) : null;
        movement = Movement.of(file, places);
        forced = new ForcedTurns(movement);
        passagesByOpenBits = IntStream.range(0, 1 << 9)
                .map(open -> forced.stepsAmong(walls(open)))
                .toArray();
        freespace = new Freespace(
                shape,
                Metric.forAnyCosts(shape.cells(), places.portals().lengthSum(), movement.moves()),
                movement.moves());
        agent = AgentShape.of(file);
        pose = Pose.read(file);
    }

    /** Whether a file is a grid that tells what its input was. An older one with costs or a radius does not. */
    public static boolean keepsInput(IndexFile file) {
        return Costs.areKnown(file)
                && (file.has(Section.INPUT_COSTS) || AgentShape.of(file).fitsOneCell(Pose.read(file)));
    }

    @Override
    public int cost(int x, int y) {
        return shape.contains(x, y) ? cost(shape.cell(x, y)) : BLOCKED;
    }

    /** The cell must be on the map. */
    public int cost(int cell) {
        return places.isOpen(cell) ? costs.of(cell) : BLOCKED;
    }

    /** Whether some cells in a row of the map are all open. */
    public boolean areOpen(int x, int y, int count) {
        for (int done = 0; done < count; done += Column.BITS_AT_ONCE) {
            int run = Math.min(count - done, Column.BITS_AT_ONCE);
            if (Long.bitCount(places.openRun(x + done, y, run)) != run) return false;
        }
        return true;
    }

    /** A cell's cost before the {@link AgentShape}. */
    public int inputCost(int x, int y) {
        return inputCosts == null ? cost(x, y) : inputCosts.getInt(shape.cell(x, y));
    }

    public GridShape shape() {
        return shape;
    }

    public Movement movement() {
        return movement;
    }

    public ForcedTurns forced() {
        return forced;
    }

    public ClosedSteps closedSteps() {
        return places.closedSteps();
    }

    public SpecialCells specialCells() {
        return places.specialCells();
    }

    public Portals portals() {
        return places.portals();
    }

    /** The weight of an entry of the portals. */
    public long weightOfPortal(int entry) {
        return Portals.weight(portals().length(entry), freespace.metric());
    }

    /** That of the searches on it, which is exact whatever the changes. */
    public Freespace freespace() {
        return freespace;
    }

    /** A bit for each direction in which the cells round an open one allow a step. */
    int passages(int x, int y) {
        long open = places.openRun(x - 1, y - 1, 3)
                | places.openRun(x - 1, y, 3) << 3
                | places.openRun(x - 1, y + 1, 3) << 6;
        return passagesByOpenBits[(int) open];
    }

    private static int walls(int openBits) {
        return IntStream.range(0, Direction.COUNT)
                .map(direction ->
                        (~openBits >> 3 * Direction.dy(direction) + Direction.dx(direction) + 4 & 1) << direction)
                .sum();
    }

    /** A bit for each neighbour of a cell to which the step is closed, or when travelling backward, from which it is. */
    public int closed(int cell, Travel travel) {
        return travel == Travel.FORWARD
                ? closedSteps().closedFrom(cell)
                : closedSteps().closedInto(shape.x(cell), shape.y(cell));
    }

    /** Writes the costs of a {@linkplain Places#openRun run} of cells. */
    void copyCosts(int x, int y, int count, byte[] into, int at) {
        long open = places.openRun(x, y, count);
        Arrays.fill(into, at, at + count, (byte) BLOCKED);
        if (open == 0) return;
        int first = Long.numberOfTrailingZeros(open);
        int length = Long.SIZE - Long.numberOfLeadingZeros(open) - first;
        costs.copy(shape.cell(x + first, y), length, into, at + first);
        for (long walls = ~open & (1L << length) - 1 << first; walls != 0; walls &= walls - 1)
            into[at + Long.numberOfTrailingZeros(walls)] = BLOCKED;
    }

    Costs costs() {
        return costs;
    }

    public boolean hasCosts() {
        return places.metric().divisor() > 1;
    }

    AgentShape agent() {
        return agent;
    }

    @Nullable
    Pose pose() {
        return pose;
    }
}
