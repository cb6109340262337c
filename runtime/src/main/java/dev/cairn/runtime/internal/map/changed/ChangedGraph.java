package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.PlaceIds;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.graph.WeightUnits;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.math.BigDecimal;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A graph in which some arcs have other weights or are closed. The changes are a hash map over the file's {@link Arcs}.
 * Those that make an arc lighter are also listed as <em>openings</em>, since only they can make a path lighter than the
 * index says.
 *
 * <p>Weights are whole numbers of one unit. That starts as the file's and gets finer when a weight has more decimals,
 * as far as the {@link WeightUnits} allow.
 */
public final class ChangedGraph implements ChangedMap {
    private static final long UNCHANGED = Long.MIN_VALUE;

    /** Most look-ups miss, which is quick only in a table that is nearly empty. */
    private static final float LOAD = 0.2f;

    private static final int SAMPLES = 12;

    private final Places places;
    private final Arcs arcs;
    private final IntToLongFunction original;

    /** By {@link #pair}. */
    private final Long2LongHashMap weights = new Long2LongHashMap(0, LOAD, UNCHANGED);

    /** The pairs whose arcs have opened or become lighter, and the same as a list that many threads can read. */
    private final Long2LongHashMap openingPositions = new Long2LongHashMap(UNCHANGED);

    private final LongArrayList openings = new LongArrayList();
    /** A bit for each tail that may have a changed arc, by its low bits. It spares most look-ups the table, and is made anew as it fills. */
    private long[] changedTails = new long[1];

    private int noted;
    private double leastShare = 1;
    private int decimals;
    private long factor = 1;

    /** No path weighs more. */
    private long sum;

    public ChangedGraph(IndexFile file, Places places) {
        this(places, new Arcs(file, places.count()), WeightUnits.decimals(file), file.get(Parameter.WEIGHT_SUM));
    }

    private ChangedGraph(Places places, Arcs arcs, int decimals, long sum) {
        this(places, arcs, arcs::weight, decimals, sum);
    }

    private ChangedGraph(Places places, Arcs arcs, IntToLongFunction original, int decimals, long sum) {
        this.places = places;
        this.arcs = arcs;
        this.original = original;
        this.decimals = decimals;
        this.sum = sum;
    }

    /**
     * The same arcs with no changes, over other weights than the file's. It serves the builder and no query, so it only
     * keeps each weight from overflowing, and leaves their sums to the build.
     */
    public ChangedGraph over(long[] weights, int theirDecimals) {
        long heaviest = LongStream.of(weights).reduce(0, Math::max);
        return new ChangedGraph(places, arcs, arc -> weights[arc], theirDecimals, heaviest);
    }

    /** That of a state that is no grid's. */
    public static ChangedGraph of(ChangedMap state) {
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

    /** How many decimals a unit has. */
    public int decimals() {
        return decimals;
    }

    public double length(long weight) {
        return weight >= Metric.INFINITE
                ? Double.POSITIVE_INFINITY
                : (double) weight / (places.metric().divisor() * factor);
    }

    public boolean isChanged(int tail, int head) {
        return mayBeChanged(tail) && weights.containsKey(pair(tail, head));
    }

    private boolean mayBeChanged(int tail) {
        return (changedTails[tail >> 6 & changedTails.length - 1] >>> tail & 1) != 0;
    }

    private void noteChanged(int tail) {
        changedTails[tail >> 6 & changedTails.length - 1] |= 1L << tail;
    }

    /** An arc's weight, or a negative number if it is closed. */
    public long weight(int tail, int head, int arc) {
        long weight = mayBeChanged(tail) ? weights.get(pair(tail, head)) : UNCHANGED;
        return weight == UNCHANGED ? original.applyAsLong(arc) * factor : weight;
    }

    /** About the geometric mean of the weights, from a few arcs all over the graph. */
    public long usualWeight() {
        int bits = 0;
        int count = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int tail = (int) ((long) sample * places.count() / SAMPLES);
            int arc = arcs.first(tail);
            long weight = arc < arcs.first(tail + 1) ? weight(tail, arcs.head(arc), arc) : Arcs.CLOSED;
            if (weight <= 0) continue;
            bits += Long.SIZE - 1 - Long.numberOfLeadingZeros(weight);
            count++;
        }
        return 1L << bits / Math.max(1, count);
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

    /** No arc weighs less than this share of what the file has. It is 0 if one has opened, and rises again only when no opening is left. */
    public double leastShare() {
        return leastShare;
    }

    @Override
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        set(require(from, to), weight);
    }

    private void set(long pair, @Nullable BigDecimal weight) {
        if (weight != null) makeRoomFor(weight);
        long units = weight == null ? Arcs.CLOSED : WeightUnits.of(weight, decimals);
        set(tail(pair), (int) pair, units);
    }

    /**
     * The arc between two ids.
     *
     * @throws IllegalArgumentException if there is none
     */
    public int find(long from, long to) {
        int tail = places.ids().place(from);
        int head = places.ids().place(to);
        int arc = tail == PlaceIds.UNKNOWN || head == PlaceIds.UNKNOWN ? Arcs.ABSENT : arcs.find(tail, head);
        if (arc != Arcs.ABSENT) return arc;
        throw new IllegalArgumentException(
                "the index never had an arc from " + from + " to " + to + "; a new arc needs a new build",
                new NoSuchElementException());
    }

    private long require(long from, long to) {
        return pair(places.ids().place(from), arcs.head(find(from, to)));
    }

    private void makeRoomFor(BigDecimal weight) {
        double longest = BigDecimal.valueOf(sum, decimals).add(weight).doubleValue();
        int exact = Math.max(decimals, weight.scale());
        if (WeightUnits.fit(exact, longest)) refine(exact);
        else if (WeightUnits.fit(decimals, longest)) refine(WeightUnits.roundedDecimals(longest));
        else if (WeightUnits.fit(builtDecimals(), longest))
            coarsen(Math.max(builtDecimals(), WeightUnits.roundedDecimals(longest)));
        else
            throw new IllegalArgumentException("beside weights of " + builtDecimals() + " decimals, the weight "
                    + weight.doubleValue() + " gives paths too many digits; close the arc instead");
    }

    private int builtDecimals() {
        return decimals - (int) Math.round(Math.log10((double) factor));
    }

    private void refine(int finer) {
        if (finer <= decimals) return;
        long more = WeightUnits.perLength(finer - decimals);
        weights.replaceAllLong((pair, units) -> units == Arcs.CLOSED ? units : units * more);
        sum *= more;
        factor *= more;
        decimals = finer;
    }

    /** Rounds the earlier changes. None passes the file's weight for its arc, so every opening is still listed. */
    private void coarsen(int coarser) {
        long less = WeightUnits.perLength(decimals - coarser);
        weights.replaceAllLong((pair, units) ->
                units == Arcs.CLOSED ? units : WeightUnits.of(BigDecimal.valueOf(units, decimals), coarser));
        sum = sum / less + weights.size() + 1;
        factor /= less;
        decimals = coarser;
        if (!openings.isEmpty()) leastShare = 0;
    }

    /** The arc must exist, and the weight is in units or {@link Arcs#CLOSED}. */
    void set(int tail, int head, long weight) {
        long pair = pair(tail, head);
        long built = builtWeight(tail, head);
        sum -= Math.max(0, weights.remove(pair));
        dropOpening(pair);
        if (weight == built) return;
        weights.put(pair, weight);
        noteChanged(tail);
        if (++noted > changedTails.length) {
            changedTails = new long[2 * Integer.highestOneBit(2 * weights.size())];
            weights.forEachLong((changed, units) -> noteChanged(tail(changed)));
            noted = weights.size();
        }
        sum += Math.max(0, weight);
        if (weight == Arcs.CLOSED || (built != Arcs.CLOSED && weight > built)) return;
        openingPositions.put(pair, openings.size());
        openings.addLong(pair);
        leastShare = Math.min(leastShare, built == Arcs.CLOSED ? 0 : (double) weight / built);
    }

    private long builtWeight(int tail, int head) {
        return Math.max(Arcs.CLOSED, original.applyAsLong(arcs.find(tail, head)) * factor);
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

    @Override
    public void addAll(ChangedMap other) {
        ChangedGraph graph = (ChangedGraph) other;
        graph.weights.forEachLong((pair, units) -> set(
                pair,
                units == Arcs.CLOSED
                        ? null
                        : BigDecimal.valueOf(units, graph.decimals).stripTrailingZeros()));
    }

    @Override
    public void forEach(Consumer<Change> visitor) {
        weights.forEachLong((pair, units) -> visitor.accept(new Change(
                places.ids().id(tail(pair)),
                places.ids().id((int) pair),
                units == Arcs.CLOSED
                        ? Double.POSITIVE_INFINITY
                        : BigDecimal.valueOf(units, decimals).doubleValue())));
    }

    @Override
    public int size() {
        return weights.size();
    }

    @Override
    public ChangedGraph copy() {

        ChangedGraph copy = new ChangedGraph(places, arcs, original, decimals, 0);
        copy.factor = factor;
        weights.forEachLong((pair, units) -> copy.set(tail(pair), (int) pair, units));
        copy.sum = sum;
        return copy;
    }
}
