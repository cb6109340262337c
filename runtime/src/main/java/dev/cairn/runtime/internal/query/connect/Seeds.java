package dev.cairn.runtime.internal.query.connect;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes where the search from one end of a query begins. Each <em>seed</em> comes with its <em>leg</em>, the
 * {@link Freespace} path that leads to it from the end, whose weight is the seed's start weight. An end has one seed on
 * a graph, about six in rooms, and hundreds beside a long cost boundary.
 *
 * <p>It belongs to one router, and keeps its arrays between queries: 12 bytes a seed.
 */
public final class Seeds {
    /** The {@link #heading} of a leg that does not turn, or about which nothing is known. */
    public static final int ANY_HEADING = Direction.COUNT;

    /** The {@link #origin} of an end that lies on a road. Its legs run along that, and their bend is the direction. */
    public static final int ON_A_ROAD = -1;

    static final int FORM_BITS = 5;

    private @Nullable Nodes hierarchy;
    private int origin;
    private int facing = Headings.ANY;
    private int size;

    /** A node, or until it is resolved, the complement of its place. */
    private int[] nodes = new int[16];

    /** A weight above a {@link #form}. */
    private long[] legs = new long[16];

    /** By bend, the metres of the legs along a road. */
    private final double[] metres = new double[2];

    /** All that there is to say about a leg besides its weight. */
    public static int form(int bend, int heading) {
        return heading << 1 | bend;
    }

    public void reset(int origin) {
        this.origin = origin;
        size = 0;
    }

    /** Sets the heading from which the legs pay for their first turn. It outlasts a {@link #reset}. */
    public void face(int heading) {
        facing = heading;
    }

    /** The half turns of a leg that is not empty. */
    public int halfTurns(long leg, TurnMeasure measure) {
        return measure.between(facing, Freespace.firstDirection(leg))
                + measure.halfTurns(Freespace.firstAxis(leg), Freespace.lastAxis(leg));
    }

    /** Removes the seed on the origin, which a connector adds last, and returns whether there was one. */
    boolean dropEmptyLeg() {
        boolean isThere = size > 0 && weight(size - 1) == 0;
        if (isThere) size--;
        return isThere;
    }

    /** Adds the place that a freespace path of this weight and bend reaches from the origin. */
    public void add(int place, long weight, int bend) {
        add(place, weight, bend, ANY_HEADING);
    }

    public void add(int place, long weight, int bend, int heading) {
        addNode(~place, weight, form(bend, heading));
    }

    /** Its {@link #place} is unknown until the seeds are resolved. */
    public void addNode(int node, long weight, int form) {
        if (size == nodes.length) grow();
        nodes[size] = node;
        legs[size++] = weight << FORM_BITS | form;
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 2 * size);
        legs = Arrays.copyOf(legs, 2 * size);
    }

    /** Multiplies the weight of each leg, and drops those that then pass a limit. The metric keeps every leg below 2⁵⁹. */
    public void scale(int factor, long limit) {
        int kept = 0;
        for (int seed = 0; seed < size; seed++) {
            if (weight(seed) * factor > limit) continue;
            nodes[kept] = nodes[seed];
            legs[kept++] = legs[seed] + (weight(seed) * (factor - 1) << FORM_BITS);
        }
        size = kept;
    }

    /** Writes a seed over an earlier one. */
    public void move(int seed, int to) {
        nodes[to] = nodes[seed];
        legs[to] = legs[seed];
    }

    /** Keeps only the first so many. */
    public void truncate(int count) {
        size = count;
    }

    /** Adds another's seed as it is, with its node. */
    public void copy(Seeds other, int seed) {
        hierarchy = other.hierarchy;
        addNode(other.nodes[seed], other.weight(seed), form(other.bend(seed), other.heading(seed)));
    }

    /** Looks up each seed's {@link #node}. */
    public void resolve(Nodes hierarchy) {
        this.hierarchy = hierarchy;
        for (int i = 0; i < size; i++) {
            if (nodes[i] < 0) nodes[i] = hierarchy.at(~nodes[i]);
        }
    }

    /** In place of {@link #resolve}, for the builder: numbers the nodes in the order of their cells. */
    public void number(CellSet cells) {
        for (int i = 0; i < size; i++) nodes[i] = cells.rank(~nodes[i]);
    }

    /** The seed on a node with the lightest leg, or -1. */
    public int lightestOn(int node) {
        int lightest = -1;
        for (int seed = 0; seed < size; seed++) {
            if (nodes[seed] == node && (lightest < 0 || weight(seed) < weight(lightest))) lightest = seed;
        }
        return lightest;
    }

    /** The same for the node at a place. */
    public int lightestAt(int place) {
        return lightestOn(requireNonNull(hierarchy).at(place));
    }

    public int lowestNode() {
        int lowest = Integer.MAX_VALUE;
        for (int seed = 0; seed < size; seed++) lowest = Math.min(lowest, nodes[seed]);
        return lowest;
    }

    public int origin() {
        return origin;
    }

    public int size() {
        return size;
    }

    public int place(int seed) {
        return nodes[seed] < 0 ? ~nodes[seed] : requireNonNull(hierarchy).place(nodes[seed]);
    }

    public int node(int seed) {
        return nodes[seed];
    }

    public long weight(int seed) {
        return legs[seed] >>> FORM_BITS;
    }

    /** The direction of the leg's second segment. */
    public int heading(int seed) {
        return ((int) legs[seed] & (1 << FORM_BITS) - 1) >>> 1;
    }

    public void setMetres(int bend, double ofLegs) {
        metres[bend] = ofLegs;
    }

    public double metres(int seed) {
        return metres[bend(seed)];
    }

    public int bend(int seed) {
        return (int) legs[seed] & 1;
    }
}
