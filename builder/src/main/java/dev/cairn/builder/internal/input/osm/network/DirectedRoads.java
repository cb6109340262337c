package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.runtime.Street;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * OpenStreetMap's ways, cut into roads at junctions, at gates and at the edge of the extract. Roads and their two
 * directions are numbered as {@link Roads} has them, and junctions in the order of their ids.
 */
final class DirectedRoads {
    private final WayNodes nodes;
    private final IntArrayList offsets = IntArrayList.of(0);
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList times = new IntArrayList();
    private final List<Way> wayOfRoad = new ArrayList<>();
    private final long[] junctionIds;
    private final int[] tails;

    /** The directed roads by their junctions, and where each junction's begin. */
    private final int[] leaving;

    private final int[] firstLeaving;

    DirectedRoads(Collection<Way> ways, WayNodes nodes) {
        this.nodes = nodes;
        Long2IntOpenHashMap uses = new Long2IntOpenHashMap();
        for (Way way : ways) LongStream.of(way.nodes()).forEach(node -> uses.addTo(node, 1));
        for (Way way : ways) cut(way, node -> uses.get(node) > 1 || nodes.access(node) != Access.OPEN);
        junctionIds = all().mapToLong(directed -> ids.getLong(start(directed)))
                .sorted()
                .distinct()
                .toArray();
        tails = all().map(directed -> Arrays.binarySearch(junctionIds, ids.getLong(start(directed))))
                .toArray();
        leaving = all().toArray();
        IntArrays.stableSort(leaving, (one, other) -> tails[one] - tails[other]);
        firstLeaving = new int[junctionIds.length + 1];
        for (int i = 0; i < leaving.length; i++) firstLeaving[tails[leaving[i]] + 1] = i + 1;
    }

    private void cut(Way way, LongPredicate isJunction) {
        long[] path = way.nodes();
        OptionalDouble kmh = way.seconds().stream()
                .map(seconds -> 3.6
                        * IntStream.range(1, path.length)
                                .mapToDouble(i -> metres(path[i - 1], path[i]))
                                .sum()
                        / seconds)
                .filter(speed -> speed > 0)
                .findFirst();
        for (int first = 0, i = 0; i < path.length; i++) {
            if (!nodes.has(path[i])) {
                first = i + 1;
            } else if (i > first && (i + 1 == path.length || !nodes.has(path[i + 1]) || isJunction.test(path[i]))) {
                addRoad(way, first, i, kmh);
                first = i;
            }
        }
    }

    private void addRoad(Way way, int first, int last, OptionalDouble timedKmh) {
        for (int i = first; i <= last; i++) {
            ids.add(way.nodes()[i]);
            for (Traveller.Passage passage : List.of(way.forward(), way.backward()))
                times.add(
                        i == last || passage.access() == Access.CLOSED
                                ? 0
                                : Stretches.millis(
                                        metres(way.nodes()[i], way.nodes()[i + 1]), timedKmh.orElse(passage.kmh())));
        }
        offsets.add(ids.size());
        wayOfRoad.add(way);
    }

    private double metres(long from, long to) {
        return nodes.has(from) && nodes.has(to) ? Globe.metres(nodes.point(from), nodes.point(to)) : 0;
    }

    Shapes shapes() {
        return new Shapes(
                offsets.toIntArray(),
                ids.toLongArray(),
                ids.longStream().map(nodes::point).toArray());
    }

    int[] times() {
        return times.toIntArray();
    }

    List<Street> streets() {
        return wayOfRoad.stream().map(Way::street).toList();
    }

    IntStream all() {
        return IntStream.range(0, 2 * wayOfRoad.size());
    }

    int junctions() {
        return junctionIds.length;
    }

    long id(int junction) {
        return junctionIds[junction];
    }

    Access access(int junction) {
        return nodes.access(id(junction));
    }

    /** Open or not. */
    int[] leaving(int junction) {
        return Arrays.copyOfRange(leaving, firstLeaving[junction], firstLeaving[junction + 1]);
    }

    int tail(int directed) {
        return tails[directed];
    }

    int head(int directed) {
        return tails[directed ^ 1];
    }

    long way(int directed) {
        return wayOfRoad.get(directed / 2).id();
    }

    boolean isOpen(int directed) {
        return passage(directed).access() != Access.CLOSED;
    }

    /** Whether it is only for those who go there: by its own tags, or by those of a gate at its start. */
    boolean isLocal(int directed) {
        return passage(directed).access() == Access.LOCAL
                || (isOpen(directed) && access(tail(directed)) == Access.LOCAL);
    }

    private Traveller.Passage passage(int directed) {
        return directed % 2 == 0
                ? wayOfRoad.get(directed / 2).forward()
                : wayOfRoad.get(directed / 2).backward();
    }

    /** The degrees to the right from the end of one directed road to the start of another. */
    double turn(int from, int to) {
        return Globe.turn(bearing(from ^ 1) + 180, bearing(to));
    }

    private double bearing(int directed) {
        int next = start(directed) + (directed % 2 == 0 ? 1 : -1);
        return Globe.bearing(nodes.point(ids.getLong(start(directed))), nodes.point(ids.getLong(next)));
    }

    private int start(int directed) {
        return Roads.start(directed, offsets::getInt);
    }
}
