package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.rules.CostMap;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;

/**
 * The <em>openings</em> of a changed grid: cells that have opened or become cheaper, and so can make a path lighter
 * than the index says. It takes about 40 bytes for each.
 *
 * <p>As a {@link CostMap} it is the built map with these changes and no others, on which no path is heavier than on the changed one.
 */
public final class Openings implements CostMap {
    private static final int ABSENT = -1;

    /** The box is drawn anew when this share of the openings has gone, so a change takes constant time on average. */
    private static final int STALE_SHARE = 64;

    private final BuiltGrid built;
    private final GridShape shape;
    private final IntArrayList cells = new IntArrayList();
    private final IntArrayList costs = new IntArrayList();
    private final Int2IntHashMap positions = new Int2IntHashMap(ABSENT);
    private Area box = Area.EMPTY;
    /** No open cell of the changed map costs less. */
    private int leastCost;

    private final long byPortal;

    private int stale;
    private Object version = new Object();

    Openings(BuiltGrid built) {
        this.built = built;
        shape = built.shape();
        leastCost = built.costs().least();
        byPortal = built.portals().leastWeight(built.freespace().metric());
    }

    Openings(Openings other) {
        this(other.built);
        for (int i = 0; i < other.count(); i++) add(other.cell(i), other.costs.getInt(i));
        box = other.box;
        leastCost = other.leastCost;
        stale = other.stale;
        version = other.version;
    }

    /** Notes a cell's new cost, whether or not that is an opening. */
    void set(int x, int y, int cost, int original) {
        int position = isEmpty() ? ABSENT : positions.remove(shape.cell(x, y));
        if (position != ABSENT) remove(position);
        if (cost != BLOCKED && (original == BLOCKED || cost < original)) add(shape.cell(x, y), cost);
    }

    private void add(int cell, int cost) {
        positions.put(cell, count());
        cells.pushInt(cell);
        costs.pushInt(cost);
        cover(count() - 1);
        version = new Object();
    }

    private void remove(int position) {
        cells.fastUnorderedRemove(position);
        costs.fastUnorderedRemove(position);
        if (position < count()) positions.put(cell(position), position);
        version = new Object();
        if (++stale <= count() / STALE_SHARE) return;
        stale = 0;
        box = Area.EMPTY;
        leastCost = built.costs().least();
        for (int i = 0; i < count(); i++) cover(i);
    }

    private void cover(int position) {
        int x = shape.x(cell(position));
        int y = shape.y(cell(position));
        box = box.with(x - 1, y - 1).with(x + 1, y + 1);
        leastCost = Math.min(leastCost, costs.getInt(position));
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    public int count() {
        return cells.size();
    }

    public int cell(int position) {
        return cells.getInt(position);
    }

    @Override
    public int cost(int x, int y) {
        int position = shape.contains(x, y) ? positions.get(shape.cell(x, y)) : ABSENT;
        return position == ABSENT ? built.cost(x, y) : costs.getInt(position);
    }

    /** It is the same object for as long as they stay the same, also in a copy. Other changes do not count. */
    public Object version() {
        return version;
    }

    /** What a step of length 1 weighs at least, over its weight on an empty grid. */
    private long leastFactor() {
        return built.freespace().metric().divisor() * leastCost;
    }

    /** No step or jump weighs less. */
    public long leastMove() {
        return Math.min(byPortal, leastFactor() * built.freespace().metric().straight());
    }

    /** No path between two cells weighs less. It obeys the triangle inequality. */
    public long leastBetween(int from, int to) {
        return Math.min(byPortal, leastFactor() * built.freespace().weight(from, to));
    }

    /** No path between two cells that gains from an opening weighs less, since it passes the box round them all or takes a portal. */
    public long leastDetour(int from, int to) {
        if (isEmpty()) return Metric.INFINITE;
        return Math.min(
                byPortal,
                leastFactor() * (box.weightFrom(from, built.freespace()) + box.weightFrom(to, built.freespace())));
    }
}
