package dev.cairn.builder.internal.input.osm.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.input.osm.tags.Signage;
import dev.cairn.builder.internal.input.osm.tags.Tags;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.road.Globe;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A town of 3 × 3 junctions, in which each street between two of them is a way of its own.
 *
 * <pre>
 *  0 - 1 - 2
 *  3 - 4 - 5
 *  6 - 7 - 8
 * </pre>
 */
class TurnBansTest {
    private final DirectedRoads roads = town();

    private static DirectedRoads town() {
        Workers workers = new Workers(Runnable::run, 1, new Progress((stage, done) -> {}, notice -> {}));
        WayTable ways = new WayTable();
        Traveller.Passage open = new Traveller.Passage(Access.OPEN, 30);
        Way.Traits traits = new Way.Traits(open, open, OptionalDouble.empty());
        for (int node = 0; node < 9; node++) {
            for (int next : new int[] {node % 3 < 2 ? node + 1 : 9, node + 3}) {
                if (next < 9)
                    ways.add(new Way(
                            10L * node + next,
                            new long[] {node, next},
                            traits,
                            Signage.of(new Tags(Map.of()), Access.OPEN, Access.OPEN)));
            }
        }
        RoadNodes nodes = ways.numberNodes(workers);
        for (int node = 0; node < 9; node++) nodes.locate(node, Globe.point(0.001 * (node % 3), -0.001 * (node / 3.0)));
        return new DirectedRoads(ways, nodes, new Shapes(ways, nodes, workers));
    }

    @Property(tries = 200, seed = "10")
    void theGraphAllowsAWalkUnlessItHoldsABannedSequence(@ForAll Random random) {
        List<IntList> banned = Stream.generate(() -> randomWalk(random, 2 + random.nextInt(3)))
                .limit(1 + random.nextInt(25))
                .toList();
        TurnBans bans = new TurnBans(roads);
        banned.forEach(bans::ban);
        Junctions graph = Junctions.of(roads, bans);
        for (int i = 0; i < 50; i++) {
            IntList walk = randomWalk(random, 1 + random.nextInt(8));
            assertThat(allows(graph, walk))
                    .isEqualTo(banned.stream().allMatch(ban -> Collections.indexOfSubList(walk, ban) < 0));
        }
    }

    @Test
    void aRestrictionOutlastsTurningRoundTwiceButNotOnce() {
        TurnBans bans = new TurnBans(roads);
        bans.restrict(List.of(through(0, 3, 4, 5, 8)), false);
        Junctions graph = Junctions.of(roads, bans);
        assertThat(List.of(through(0, 3, 4, 3, 4), through(0, 3, 4, 5, 4, 5), through(0, 3, 4, 5, 4, 3, 4)))
                .noneMatch(walk -> allows(graph, walk));
        assertThat(List.of(through(0, 3, 4, 5, 4, 3, 6), through(6, 3, 4, 3, 4, 5, 8)))
                .allMatch(walk -> allows(graph, walk));
    }

    @Test
    void anOnlyRestrictionBansEveryWayOfLeavingItEarly() {
        TurnBans bans = new TurnBans(roads);
        bans.restrict(List.of(through(3, 4, 5, 8)), true);
        Junctions graph = Junctions.of(roads, bans);
        assertThat(List.of(through(3, 4, 5, 8, 7), through(1, 4, 5, 2), through(3, 4, 5)))
                .allMatch(walk -> allows(graph, walk));
        assertThat(List.of(through(3, 4, 1), through(3, 4, 3), through(0, 3, 4, 5, 2)))
                .noneMatch(walk -> allows(graph, walk));
    }

    @Test
    void aVehicleTurnsRoundAtAJunctionButNotWhereOneRoadGoesOnAsAnother() {
        TurnBans bans = new TurnBans(roads);
        bans.banTurningRoundAtSplits();
        Junctions graph = Junctions.of(roads, bans);
        assertThat(allows(graph, through(0, 1, 0))).isTrue();
        assertThat(allows(graph, through(1, 0, 1))).isFalse();
    }

    private static boolean allows(Junctions graph, IntList walk) {
        return walk.intStream()
                        .reduce(
                                graph.tail(walk.getInt(0)),
                                (node, directed) -> node < 0 ? node : graph.head(node, directed))
                >= 0;
    }

    private IntList through(int... junctions) {
        return IntArrayList.toList(IntStream.range(1, junctions.length)
                .flatMap(i -> IntStream.range(0, roads.count())
                        .filter(directed -> roads.id(roads.tail(directed)) == junctions[i - 1]
                                && roads.id(roads.head(directed)) == junctions[i])));
    }

    private IntList randomWalk(Random random, int length) {
        IntList walk = new IntArrayList();
        for (int junction = random.nextInt(9);
                walk.size() < length;
                junction = roads.head(walk.getInt(walk.size() - 1))) {
            int[] leaving = roads.leaving(junction);
            walk.add(leaving[random.nextInt(leaving.length)]);
        }
        return walk;
    }
}
