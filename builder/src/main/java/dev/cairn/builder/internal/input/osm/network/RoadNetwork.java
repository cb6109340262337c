package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.map.WrittenRoads;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.text.error.BadInput;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes roads of an extract's ways and writes the sections that {@link Roads} reads: their shapes and times, and the
 * {@link Junctions} that keep a route to the rules.
 */
public record RoadNetwork(WayTable ways, RoadNodes nodes, List<Restriction> restrictions, Traveller traveller) {
    /** By how many steps {@link #write} advances the progress. */
    public static final int STEPS = 3;

    /** The roads, and how much of the extract could not be used. */
    public record Outcome(WrittenRoads roads, long cutWays, long brokenRestrictions) {}

    /** Faults that end the build are blamed on {@code name}. */
    public Outcome write(String name, IndexWriter file, Workers workers) throws IOException {
        try (Shapes shapes = new Shapes(ways, nodes, workers)) {
            if (shapes.roads() == 0)
                throw new BadInput(
                        name, "it has roads, but not their nodes; ask Overpass for those too, or for 'out geom'");
            RoadSizes.requireForBuilding(
                    shapes.roads(),
                    shapes.countJunctions(),
                    traveller.turnSeconds().areAllZero() ? 0 : shapes.countTurns(),
                    shapes.points(),
                    name,
                    file);
            workers.progress().advance(1);
            List<Restriction> broken = new ArrayList<>();
            workers.beside(() -> writeShapes(shapes, file, workers), () -> join(shapes, broken))
                    .write(file);
            IntStore segments = shapes.segments(workers);
            workers.progress().advance(1);
            return new Outcome(
                    new WrittenRoads(() -> segments),
                    IntStream.range(0, ways.size())
                            .filter(way -> !ways.isWhole(way, nodes))
                            .count(),
                    broken.stream().filter(this::hasWholeWays).count());
        }
    }

    private void writeShapes(Shapes shapes, IndexWriter file, Workers workers) throws IOException {
        shapes.write(file, workers);
        StreetTable.write(shapes.roads(), road -> ways.signage(shapes.way(road)), file);
        workers.progress().advance(1);
    }

    /** Applies the rules of the road, and lists the restrictions whose members do not join. */
    private Junctions join(Shapes shapes, List<Restriction> broken) {
        DirectedRoads roads = new DirectedRoads(ways, nodes, shapes);
        TurnBans bans = new TurnBans(roads);
        RestrictedTurns turns = new RestrictedTurns(roads, restrictions);
        for (Restriction restriction : restrictions) {
            List<IntList> sequences = turns.of(restriction);
            if (sequences.isEmpty()) broken.add(restriction);
            // A way that is closed cannot be the only one.
            bans.restrict(
                    sequences.stream()
                            .filter(way -> way.intStream().allMatch(roads::isOpen))
                            .toList(),
                    restriction.isOnly());
        }
        bans.closeBarriers();
        if (traveller.isVehicle()) bans.banTurningRoundAtSplits();
        Junctions rules = LocalTraffic.restrict(roads, Junctions.of(roads, bans));
        return traveller.turnSeconds().areAllZero()
                ? rules
                : new TurnTimes(roads, rules, traveller.turnSeconds()).junctions();
    }

    /** A restriction on a way that is closed, or outside the extract, is no fault. */
    private boolean hasWholeWays(Restriction restriction) {
        return Stream.of(Set.of(restriction.from()), restriction.viaWays(), restriction.to())
                .flatMap(Set::stream)
                .mapToInt(ways::find)
                .allMatch(way -> way >= 0 && ways.isWhole(way, nodes));
    }
}
