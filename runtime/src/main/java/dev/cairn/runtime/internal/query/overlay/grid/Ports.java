package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.matrix.OneToMany;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.unpack.DirectPath;
import java.util.function.Function;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The cells at which a path can leave the map as it was built for the {@link Openings}, or come back: those and their open
 * neighbours. It lists the <em>new steps</em> between them, which the built map lacks or has heavier, and the index's
 * distances between them all. So it holds every shortest way from opening to opening.
 *
 * <p>It takes 8 bytes for each pair, and belongs to one router, which keeps it until the openings change.
 */
final class Ports {
    static final int MOST = 512;

    private final Places places;
    private final BuiltGrid built;
    private final GridShape shape;
    private final Metric metric;
    private final Connector connector;
    private final DirectPath direct;
    private final OneToMany fromPorts;
    private final OneToMany toPorts;
    private final Seeds seeds = new Seeds();
    private final KeyNumbering cells = new KeyNumbering();

    /** The new steps into each port, in CSR form. */
    private final IntArrayList firstSteps = new IntArrayList();

    private final IntArrayList stepTails = new IntArrayList();
    private final LongArrayList stepWeights = new LongArrayList();

    /** By head and then by tail. */
    private long[] between = {};

    private @Nullable Object listed;
    private @Nullable Object measured;
    private boolean fits;

    Ports(Places places, BuiltGrid built, Nodes nodes, Connector connector, Function<Side, SearchSpace> spaces) {
        this.places = places;
        this.built = built;
        this.connector = connector;
        shape = built.shape();
        metric = built.freespace().metric();
        direct = new DirectPath(places, connector);
        SearchSpace up = spaces.apply(Side.UP);
        SearchSpace down = spaces.apply(Side.DOWN);
        fromPorts = new OneToMany(nodes, down, up);
        toPorts = new OneToMany(nodes, up, down);
    }

    /** Takes a map's openings, and returns whether they have so many ports at most. */
    boolean prepare(Openings openings, int most, QueryWatch watch) {
        Object version = openings.version();
        if (openings.count() > most) return false;
        if (!version.equals(listed)) {
            listed = null;
            measured = null;
            list(openings);
            // A snapshot may still have this version, and must not get what was read in flux.
            watch.requireUnchanged();
            listed = version;
        }
        if (count() > most) return false;
        if (!version.equals(measured)) {
            fits = !opensPortal() && measure(watch);
            measured = version;
        }
        return fits;
    }

    /** The index knows nothing of a portal whose end it has blocked. */
    private boolean opensPortal() {
        for (int port = 0; port < count(); port++) {
            if (!isOnBuiltMap(port) && places.portals().isEnd(cell(port))) return true;
        }
        return false;
    }

    private void list(Openings openings) {
        cells.clear();
        for (int opening = 0; opening < openings.count(); opening++) {
            int cell = openings.cell(opening);
            cells.add(cell);
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                if (openings.cost(shape.x(cell) + Direction.dx(direction), shape.y(cell) + Direction.dy(direction))
                        != CostMap.BLOCKED) cells.add(cell + shape.stride(direction));
            }
        }
        firstSteps.clear();
        stepTails.clear();
        stepWeights.clear();
        for (int port = 0; port < count(); port++) {
            firstSteps.pushInt(stepTails.size());
            for (int back = 0; back < Direction.COUNT; back += built.movement().spacing())
                listStep(openings, port, back);
        }
        firstSteps.pushInt(stepTails.size());
    }

    /** A closed step counts as open, which can only lower a bound. */
    private void listStep(Openings openings, int head, int back) {
        long weight = step(openings, cell(head), back);
        if (weight >= step(built, cell(head), back)) return;
        stepTails.pushInt(cells.find(cell(head) + shape.stride(back)));
        stepWeights.pushLong(weight);
    }

    private long step(CostMap map, int cell, int direction) {
        int x = shape.x(cell);
        int y = shape.y(cell);
        if (map.cost(x, y) == CostMap.BLOCKED || !built.movement().allows(map, x, y, direction)) return Metric.INFINITE;
        return metric.step(direction)
                * (map.cost(x, y) + map.cost(x + Direction.dx(direction), y + Direction.dy(direction)));
    }

    private boolean measure(QueryWatch watch) {
        fromPorts.clear();
        toPorts.clear();
        for (int port = 0; port < count(); port++) {
            if (fromPorts.isFull() || toPorts.isFull()) return false;
            fromPorts.add(connect(cell(port)));
            toPorts.add(seeds);
        }
        fromPorts.seal();
        toPorts.seal();
        if (between.length < count() * count()) between = new long[Integer.highestOneBit(count() * count()) * 2];
        for (int head = 0; head < count(); head++) {
            watch.check();
            searchTo(cell(head));
            for (int tail = 0; tail < count(); tail++) between[head * count() + tail] = weightTo(cell(head), tail);
        }
        return true;
    }

    /** The seeds of a cell, which has none if the built map blocks it. They last until the next call. */
    Seeds connect(int cell) {
        if (places.isOpen(cell)) connector.connect(cell, seeds);
        else seeds.reset(cell);
        return seeds;
    }

    /** Searches the built map from every port to a cell. */
    void searchTo(int cell) {
        fromPorts.search(connect(cell));
    }

    /** What that search found for one port. Like all weights here, it is in the changed map's metric. */
    long weightTo(int cell, int port) {
        return orDirect(fromPorts.weight(port), cell(port), cell);
    }

    /** The same from a cell to every port. */
    void searchFrom(int cell) {
        toPorts.search(connect(cell));
    }

    long weightFrom(int cell, int port) {
        return orDirect(toPorts.weight(port), cell, cell(port));
    }

    private long orDirect(long weight, int from, int to) {
        if (from == to) return 0;
        boolean mayBeDirect = places.isOpen(from) && places.isOpen(to) && direct.weightIfOpen(from, to) < weight;
        return places.metric().convert(mayBeDirect ? Math.min(weight, direct.find(from, to)) : weight, metric);
    }

    int count() {
        return cells.size();
    }

    int cell(int port) {
        return cells.key(port);
    }

    boolean isOnBuiltMap(int port) {
        return places.isOpen(cell(port));
    }

    long between(int tail, int head) {
        return between[head * count() + tail];
    }

    /** The new steps into a port end where the next port's begin. */
    int firstStep(int head) {
        return firstSteps.getInt(head);
    }

    int stepTail(int step) {
        return stepTails.getInt(step);
    }

    long stepWeight(int step) {
        return stepWeights.getLong(step);
    }
}
