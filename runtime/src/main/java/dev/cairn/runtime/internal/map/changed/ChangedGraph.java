package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.PlaceIds;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose arcs have other weights. Those are whole numbers of one unit, which starts as the file's and gets finer
 * when a weight needs it, so none is rounded.
 */
public final class ChangedGraph implements Changed {
    private static final long UNCHANGED = Long.MIN_VALUE;
    private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(Metric.INFINITE / 2);

    /** Most look-ups miss, which is quick only in a table that is nearly empty. */
    private static final float LOAD = 0.2f;

    private final IndexFile file;
    private final Places places;
    private final Arcs arcs;

    /** By {@link #pair}. */
    private final Long2LongHashMap weights = new Long2LongHashMap(0, LOAD, UNCHANGED);

    /** The pairs whose arcs have opened or become lighter, and the same as a list that many threads can read. */
    private final Long2LongHashMap openingPositions = new Long2LongHashMap(UNCHANGED);

    private final LongArrayList openings = new LongArrayList();
    private double leastShare = 1;
    private int decimals;
    private long factor = 1;

    /** No path weighs more. */
    private long sum;

    /** An arc between two places. One that is closed has no weight. */
    public record Arc(int tail, int head, @Nullable BigDecimal weight) {}

    public ChangedGraph(IndexFile file, Places places) {
        this.file = file;
        this.places = places;
        arcs = new Arcs(file, places.count());
        decimals = Metric.decimals(file);
        sum = file.get(Parameter.WEIGHT_SUM);
    }

    /** That of a state that is no grid's. */
    public static ChangedGraph of(Changed state) {
        return state instanceof ChangedRoads roads ? roads.graph() : (ChangedGraph) state;
    }

    private static long pair(int tail, int head) {
        return (long) tail << Integer.SIZE | head;
    }

    private static int tail(long pair) {
        return (int) (pair >>> Integer.SIZE);
    }

    public Arcs arcs() {
        return arcs;
    }

    /** How many units one of the file's is. */
    public long factor() {
        return factor;
    }

    public double length(long weight) {
        return weight >= Metric.INFINITE
                ? Double.POSITIVE_INFINITY
                : (double) weight / (places.metric().divisor() * factor);
    }

    public boolean isChanged(int tail, int head) {
        return weights.containsKey(pair(tail, head));
    }

    /** An arc's weight, or a negative number if it is closed. */
    public long weight(int tail, int head, int arc) {
        long weight = weights.get(pair(tail, head));
        return weight == UNCHANGED ? arcs.weight(arc) * factor : weight;
    }

    public int openingCount() {
        return openings.size();
    }

    public int openingTail(int opening) {
        return tail(openings.getLong(opening));
    }

    public int openingHead(int opening) {
        return (int) openings.getLong(opening);
    }

    /** No arc weighs less than this share of what the file has. It is 0 if one has opened. */
    public double leastShare() {
        return leastShare;
    }

    /** Sets the weight of the arc between two ids, or closes it with null. */
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        long pair = require(from, to);
        if (weight != null) makeRoomFor(weight);
        set(
                tail(pair),
                (int) pair,
                weight == null ? Arcs.CLOSED : weight.movePointRight(decimals).longValueExact());
    }

    private long require(long from, long to) {
        int tail = places.ids().place(from);
        int head = places.ids().place(to);
        if (tail == PlaceIds.UNKNOWN || head == PlaceIds.UNKNOWN || arcs.find(tail, head) == Arcs.ABSENT)
            throw new IllegalArgumentException(Arcs.neverHad(from, to));
        return pair(tail, head);
    }

    private void makeRoomFor(BigDecimal weight) {
        int finer = Math.max(decimals, weight.scale());
        if (finer > Metric.MOST_DECIMALS
                || BigDecimal.valueOf(sum, decimals)
                                .add(weight)
                                .movePointRight(finer)
                                .compareTo(MOST_UNITS)
                        >= 0)
            throw new IllegalArgumentException("with the weight " + weight.toPlainString()
                    + ", paths have too many digits to be added exactly; round it to fewer decimals");
        if (finer == decimals) return;
        long more = Metric.unitsPerLength(finer - decimals);
        weights.replaceAllLong((pair, units) -> units == Arcs.CLOSED ? units : units * more);
        sum *= more;
        factor *= more;
        decimals = finer;
    }

    /** The arc must exist, and the weight is in units or {@link Arcs#CLOSED}. */
    void set(int tail, int head, long weight) {
        long pair = pair(tail, head);
        long built = builtWeight(tail, head);
        sum -= Math.max(0, weights.remove(pair));
        dropOpening(pair);
        if (weight == built) return;
        weights.put(pair, weight);
        sum += Math.max(0, weight);
        if (weight == Arcs.CLOSED || (built != Arcs.CLOSED && weight > built)) return;
        openingPositions.put(pair, openings.size());
        openings.addLong(pair);
        leastShare = Math.min(leastShare, built == Arcs.CLOSED ? 0 : (double) weight / built);
    }

    private long builtWeight(int tail, int head) {
        return Math.max(Arcs.CLOSED, arcs.weight(arcs.find(tail, head)) * factor);
    }

    private void dropOpening(long pair) {
        long position = openingPositions.remove(pair);
        if (position == UNCHANGED) return;
        openings.fastUnorderedRemove((int) position);
        if (position < openings.size()) openingPositions.put(openings.getLong((int) position), position);
        if (openings.isEmpty()) leastShare = 1;
    }

    @Override
    public void reset(long from, long to) {
        long pair = require(from, to);
        set(tail(pair), (int) pair, builtWeight(tail(pair), (int) pair));
    }

    /** The arcs that differ from the file. */
    public List<Arc> given() {
        List<Arc> given = new ArrayList<>();
        weights.forEachLong((pair, units) -> given.add(new Arc(
                tail(pair),
                (int) pair,
                units == Arcs.CLOSED
                        ? null
                        : BigDecimal.valueOf(units, decimals).stripTrailingZeros())));
        return given;
    }

    @Override
    public int size() {
        return weights.size();
    }

    @Override
    public ChangedGraph copy() {
        ChangedGraph copy = new ChangedGraph(file, places);
        copy.decimals = decimals;
        copy.factor = factor;
        copy.sum *= factor;
        weights.forEachLong((pair, units) -> copy.set(tail(pair), (int) pair, units));
        return copy;
    }
}
