package dev.cairn.builder.internal.input.osm;

import dev.cairn.runtime.internal.map.road.Roads;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How lanes meet, as {@link Roads} describes it. A lane that arrives under a turn restriction gets a node of its own,
 * which has only the exits that are allowed.
 *
 * @param heads for each lane, the node where it arrives
 * @param junctions for each node, the first of its junction
 */
record Junctions(int[] heads, int[] junctions, int[] exitOffsets, int[] exits) {
    static Junctions of(Extract extract, int[] offsets, long[] ids, long[] wayOfRoad) {
        Map<Long, IntArrayList> arriving = new TreeMap<>();
        for (int lane = 0; lane < 2 * wayOfRoad.length; lane++) {
            long node = ids[Roads.start(lane ^ 1, road -> offsets[road])];
            arriving.computeIfAbsent(node, unused -> new IntArrayList(3)).add(lane);
        }
        Map<Long, List<Extract.Restriction>> restrictions =
                extract.restrictions().stream().collect(Collectors.groupingBy(Extract.Restriction::via));
        Numbering numbering = new Numbering(wayOfRoad);
        arriving.forEach((node, lanes) -> {
            if (extract.isBarrier(node)) lanes.forEach(lane -> numbering.add(new int[] {lane}, List.of()));
            else numbering.add(lanes.toIntArray(), restrictions.getOrDefault(node, List.of()));
        });
        return new Junctions(
                numbering.heads,
                numbering.junctions.toIntArray(),
                numbering.exitOffsets.toIntArray(),
                numbering.exits.toIntArray());
    }

    int nodes() {
        return junctions.length;
    }

    private static final class Numbering {
        private final long[] wayOfRoad;
        private final int[] heads;
        private final IntArrayList junctions = new IntArrayList();
        private final IntArrayList exitOffsets = IntArrayList.of(0);
        private final IntArrayList exits = new IntArrayList();

        Numbering(long[] wayOfRoad) {
            this.wayOfRoad = wayOfRoad;
            heads = new int[2 * wayOfRoad.length];
        }

        void add(int[] arriving, List<Extract.Restriction> restrictions) {
            int[] leaving = IntStream.of(arriving).map(lane -> lane ^ 1).toArray();
            int junction = addNode(junctions.size(), leaving);
            for (int lane : arriving) {
                List<Extract.Restriction> own = restrictions.stream()
                        .filter(restriction -> restriction.from() == wayOfRoad[lane / 2])
                        // A way that is closed, or cut off by the extract, cannot be the only one.
                        .filter(restriction -> IntStream.of(leaving).anyMatch(exit -> names(restriction, lane, exit)))
                        .toList();
                int[] allowed = IntStream.of(leaving)
                        .filter(exit -> own.stream()
                                .allMatch(restriction -> names(restriction, lane, exit) == restriction.only()))
                        .toArray();
                heads[lane] = allowed.length == leaving.length ? junction : addNode(junction, allowed);
            }
        }

        /** From a way to itself means turning back, also where the way runs on through the junction. */
        private boolean names(Extract.Restriction restriction, int lane, int exit) {
            long way = wayOfRoad[exit / 2];
            return restriction.to().contains(way)
                    && (way != restriction.from() || restriction.only() || exit == (lane ^ 1));
        }

        private int addNode(int junction, int[] allowed) {
            junctions.add(junction);
            exits.addElements(exits.size(), allowed);
            exitOffsets.add(exits.size());
            return junctions.size() - 1;
        }
    }
}
