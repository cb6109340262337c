package dev.cairn.runtime.internal.query.cells;

import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;

/**
 * The state of a search from cell to cell of a changed grid, and the relaxing of its steps. It has a <em>page</em> of
 * 32 × 32 cells only where the search has been, at 10 bytes a cell, so its memory follows the search and not the map.
 *
 * <p>A page begins with a copy of its ground, changes and all. A step within it then reads only dense arrays, by a
 * cell's <em>position</em> in them, and needs no hashing and no file. It belongs to one router, and keeps its arrays
 * between queries.
 */
public final class CellPages {
    public static final int NONE = -1;

    private static final int SIDE_BITS = 5;
    private static final int SIDE = 1 << SIDE_BITS;
    private static final int PAGE_BITS = 2 * SIDE_BITS;
    private static final int PAGE = 1 << PAGE_BITS;

    /** A position times the number of directions fits in an int. */
    private static final int MOST_PAGES = Integer.MAX_VALUE / PAGE / Direction.COUNT;

    /** A page has the costs of the ring round it too. */
    private static final int PADDED = SIDE + 2;

    /** They are read four at a time, so one more follows. */
    private static final int GROUND = PADDED * PADDED + 1;

    private static final VarHandle FOUR_COSTS =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;

    /** Multiplying by this gathers the low bits of eight bytes in the top one. */
    private static final long GATHER = 0x0102_0408_1020_4080L;

    /** Those of a cell and all round it. */
    private static final int FIRST_PAGES = 9;

    /** Below so many pages, or 2.7 MB, none is retired. */
    private static final int FEW_PAGES = 256;

    private static final int[] STRIDES = strides(SIDE);
    private static final int[] GROUND_STRIDES = strides(PADDED);

    /** A mark is the direction of the step that gave a cell its weight, or this for a source and after a jump. */
    private static final int SOURCE = StepTable.ANY_ARRIVAL;

    /** Part of the mark from when a cell gets a weight until it is expanded with that. */
    private static final int WAITING = 2 * Direction.COUNT;

    private final BuiltGrid built;
    private final GridShape shape;
    private final long[] stepWeights;
    private final StepTable steps;
    private final boolean hasClosedSteps;
    private final boolean hasSpecialCells;

    /** For each cell that a jump has given its weight, where that began. */
    private final Int2IntHashMap jumps = new Int2IntHashMap(NONE);

    private final PageTable table = new PageTable(PAGE);
    private Travel travel = Travel.FORWARD;
    private int retireAt;

    private long[] weights = new long[FIRST_PAGES * PAGE];

    private byte[] marks = new byte[FIRST_PAGES * PAGE];

    /** The costs, which are 0 where a cell is blocked. */
    private byte[] ground = new byte[FIRST_PAGES * GROUND];

    /** By page, its top left cell. */
    private int[] origins = new int[FIRST_PAGES];

    public CellPages(BuiltGrid built) {
        this.built = built;
        shape = built.shape();
        stepWeights = IntStream.range(0, Direction.COUNT)
                .mapToLong(built.freespace().metric()::step)
                .toArray();
        steps = new StepTable(built.movement());
        hasClosedSteps = built.closedSteps().exist();
        hasSpecialCells = built.specialCells().exist();
    }

    private static int[] strides(int width) {
        return IntStream.range(0, Direction.COUNT)
                .map(new GridShape(width, width)::stride)
                .toArray();
    }

    public void clear(Travel way) {
        travel = way;
        table.clear();
        retireAt = FEW_PAGES;
    }

    /** Begins another search of the same map, with the pages that it has. Returns false and does nothing if one has been retired. */
    public boolean forgetWeights() {
        if (table.hasRetired()) return false;
        Arrays.fill(weights, 0, extent(), Metric.INFINITE);
        return true;
    }

    /** Every position so far is below this. */
    public int extent() {
        return table.extent() * PAGE;
    }

    /** Gives an open cell the weight 0, and returns its position. */
    public int addSource(ChangedCells cells, int cell) {
        int at = position(cells, shape.x(cell), shape.y(cell));
        weights[at] = 0;
        marks[at] = SOURCE | WAITING;
        return at;
    }

    /** Where a cell of the map is kept. */
    public int position(ChangedCells cells, int x, int y) {
        int origin = shape.cell(x & -SIDE, y & -SIDE);
        int page = table.find(origin);
        return position(page == PageTable.ABSENT ? load(cells, origin) : page, x, y);
    }

    private static int position(int page, int x, int y) {
        return page << PAGE_BITS | (y & SIDE - 1) << SIDE_BITS | x & SIDE - 1;
    }

    private int load(ChangedCells cells, int origin) {
        int page = table.add(origin);
        if (page == origins.length) grow();
        origins[page] = origin;
        int first = page * PAGE;
        cells.copyCosts(shape.x(origin) - 1, shape.y(origin) - 1, PADDED, ground, page * GROUND);
        Arrays.fill(weights, first, first + PAGE, Metric.INFINITE);

        table.restoreSettled(page, weights);
        return page;
    }

    private void grow() {
        if (origins.length == MOST_PAGES) throw new OutOfMemoryError("a search has reached too many cells");
        int pages = Math.min(MOST_PAGES, origins.length + origins.length / 2);
        weights = Arrays.copyOf(weights, pages * PAGE);

        marks = Arrays.copyOf(marks, pages * PAGE);
        ground = Arrays.copyOf(ground, pages * GROUND);
        origins = Arrays.copyOf(origins, pages);
    }

    public int cell(int at) {
        return origins[at >> PAGE_BITS] + shape.cell(at & SIDE - 1, at >> SIDE_BITS & SIDE - 1);
    }

    /** The least so far, or {@link Metric#INFINITE}. */
    public long weight(int at) {
        return weights[at];
    }

    /** The cell from which the search came to a position, or at a source, that itself. */
    public int via(int at) {
        if ((marks[at] & SOURCE) == 0) return cell(at) - shape.stride(marks[at] & Direction.COUNT - 1);
        return weights[at] == 0 ? cell(at) : jumps.get(cell(at));
    }

    /** Returns whether a cell has yet to be expanded with its weight, which the caller then does. */
    public boolean take(int at) {
        int mark = marks[at];
        marks[at] = (byte) (mark & ~WAITING);
        return (mark & WAITING) != 0;
    }

    /** A bit for each step from a cell that may make its neighbour lighter. */
    public int promisingSteps(int at) {
        int middle = inGround(at);
        long around = around(middle);
        long open = openBytes(around);
        boolean isUniform = around == open * (ground[middle] & 0xFF);
        if (hasClosedSteps && built.specialCells().areNear(shape.x(cell(at)), shape.y(cell(at))))
            return steps.after(StepTable.ANY_ARRIVAL, gather(open)) & ~built.closed(cell(at), travel);
        return steps.after(isUniform ? marks[at] & ~WAITING : StepTable.ANY_ARRIVAL, gather(open));
    }

    private static int inGround(int at) {
        int inPage = at & PAGE - 1;
        return (at >> PAGE_BITS) * GROUND + inPage + (inPage >> SIDE_BITS) * (PADDED - SIDE) + PADDED + 1;
    }

    /** The costs of a cell's neighbours, row by row from the low byte. */
    private long around(int middle) {
        long above = (int) FOUR_COSTS.get(ground, middle - PADDED - 1) & 0xFF_FFFF;
        long beside = (int) FOUR_COSTS.get(ground, middle - 1);
        long below = (int) FOUR_COSTS.get(ground, middle + PADDED - 1);
        return above | (beside & 0xFF) << 24 | (beside & 0xFF_0000) << 16 | below << 40;
    }

    /** Makes 1 of each byte that is not 0. */
    private static long openBytes(long costs) {
        return ((costs & 0x7F * ONES) + 0x7F * ONES | costs) >>> 7 & ONES;
    }

    private static int gather(long bytes) {
        return (int) (bytes * GATHER >>> Long.SIZE - Byte.SIZE);
    }

    /** Takes an allowed step. If that makes the neighbour lighter it returns its position, and else {@link #NONE}. */
    public int relax(ChangedCells cells, int at, int direction) {
        int next = neighbour(at, direction);
        if (next == NONE) next = loadNeighbour(cells, at, direction);
        long weight = weights[at] + step(at, direction);
        if (weight >= weights[next]) return NONE;
        weights[next] = weight;
        marks[next] = (byte) (direction | WAITING);
        return next;
    }

    /** The same through an entry of the cell's portals. */
    public int jump(ChangedCells cells, int at, int entry) {
        int cell = cells.beyondPortal(entry);
        if (cell < 0) return NONE;
        int next = position(cells, shape.x(cell), shape.y(cell));
        long weight = weights[at] + built.weightOfPortal(entry);
        if (weight >= weights[next]) return NONE;
        weights[next] = weight;
        marks[next] = SOURCE | WAITING;
        jumps.put(cell, cell(at));
        return next;
    }

    /** The position of a cell, or {@link #NONE} if that has no page. */
    public int find(int cell) {
        int page = table.find(shape.cell(shape.x(cell) & -SIDE, shape.y(cell) & -SIDE));
        return page == PageTable.ABSENT ? NONE : position(page, shape.x(cell), shape.y(cell));
    }

    /**
     * Goes straight on from a cell that a straight step has just made lighter, within its page and for as long as that is each cell's only
     * promising step. Those cells count as expanded, though a later step may make them lighter. Returns the last position if that still waits,
     * and else its complement.
     */
    public int runAhead(int from, int direction) {
        if (hasSpecialCells) return from;
        int stride = STRIDES[direction];
        int place = Direction.axis(direction) == 0 ? from : from >> SIDE_BITS;
        int room = (stride > 0 ? ~place : place) & SIDE - 1;
        int middle = inGround(from);
        int own = ground[middle] & 0xFF;
        long step = 2L * own * stepWeights[direction];
        int at = from;
        // A cell has the neighbours of the one before as a rule, and never none.
        long straightOn = 0;
        for (long weight = weights[at] + step; room > 0; room--, weight += step, middle += GROUND_STRIDES[direction]) {
            long around = around(middle);
            if (around != straightOn && !leadsOnlyOn(around, own, direction)) break;
            straightOn = around;
            marks[at] = (byte) direction;
            if (weight >= weights[at + stride]) return ~at;
            at += stride;
            weights[at] = weight;
        }
        marks[at] = (byte) (direction | WAITING);
        return at;
    }

    private boolean leadsOnlyOn(long around, int own, int direction) {
        long open = openBytes(around);
        return around == open * own && steps.after(direction, gather(open)) == 1 << direction;
    }

    /** What a step within a page adds to a position. */
    public static int stride(int direction) {
        return STRIDES[direction];
    }

    private long step(int at, int direction) {
        int middle = inGround(at);
        return stepWeights[direction] * ((ground[middle] & 0xFF) + (ground[middle + GROUND_STRIDES[direction]] & 0xFF));
    }

    /** The position of a neighbour on the map, or {@link #NONE} if that has no page. */
    public int neighbour(int at, int direction) {
        int column = (at & SIDE - 1) + Direction.dx(direction);
        int row = (at >> SIDE_BITS & SIDE - 1) + Direction.dy(direction);
        if (((column | row) & -SIDE) == 0) return at + STRIDES[direction];
        int page = table.find(origins[at >> PAGE_BITS] + shape.cell(column & -SIDE, row & -SIDE));
        return page == PageTable.ABSENT ? NONE : position(page, column, row);
    }

    private int loadNeighbour(ChangedCells cells, int at, int direction) {
        int cell = cell(at) + shape.stride(direction);
        return position(cells, shape.x(cell), shape.y(cell));
    }

    /** A bit for each direction of a step by which a forward search reaches a cell at its weight. */
    public int tightArrivals(int at) {
        int arrivals = 0;
        int allowed = steps.after(StepTable.ANY_ARRIVAL, gather(openBytes(around(inGround(at)))));
        if (hasClosedSteps) allowed &= ~built.closed(cell(at), Travel.BACKWARD);
        for (int left = allowed; left != 0; left &= left - 1) {
            int back = Integer.numberOfTrailingZeros(left);
            int before = neighbour(at, back);
            if (before != NONE && weights[before] + step(at, back) == weights[at])
                arrivals |= 1 << Direction.opposite(back);
        }
        return arrivals;
    }

    /**
     * Now and then gives up the pages whose cells are all final or not reached, and remembers only which of their cells were reached. So a
     * flood of a huge map needs a bit for each cell, and pages along its front. Positions that it had handed out may then stand for other cells.
     *
     * @param floor no cell that waits weighs less
     */
    public void retireIdlePages(long floor) {
        if (table.size() < retireAt) return;
        for (int page = 0; page < table.extent(); page++) {
            if (table.isInUse(page) && isIdle(page, floor)) table.retire(page, weights);
        }
        retireAt = Math.max(FEW_PAGES, 2 * table.size());
    }

    private boolean isIdle(int page, long floor) {
        for (int at = page * PAGE; at < (page + 1) * PAGE; at++) {
            if (weights[at] >= floor && weights[at] < Metric.INFINITE) return false;
        }
        return true;
    }
}
