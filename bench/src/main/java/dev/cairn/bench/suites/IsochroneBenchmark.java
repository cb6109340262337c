package dev.cairn.bench.suites;

import dev.cairn.bench.engines.GraphDijkstra;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.access.BuilderAccess;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.text.answer.Json;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.reach.Isochrones;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** What is within some minutes of a place on roads, beside a plain Dijkstra to that limit over the same graph in arrays. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class IsochroneBenchmark {
    private static final int PLACES = 200;

    /** An index of roads. */
    @Param("andorra.cairn")
    public String file;

    @Param("30")
    public int minutes;

    private RouteIndex index;
    private RoadNotation notation;
    private GraphDijkstra plain;
    private final int[] nodes = new int[PLACES];
    private final List<Place> places = new ArrayList<>();
    private int next;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        index = RouteIndex.open(Path.of(file));
        notation = (RoadNotation) Notation.of(index);
        IndexFile sections = BuilderAccess.INDEX.of(index);
        plain = new GraphDijkstra(new Adjacency(
                sections.numbers(Section.OUT_OFFSETS).toInts(),
                sections.numbers(Section.OUT_HEADS).toInts(),
                sections.numbers(Section.OUT_WEIGHTS).stream()
                        .map(stored -> stored + Arcs.CLOSED)
                        .toArray()));
        Numbers points = sections.numbers(Section.COORDINATES);
        Roads roads = new Roads(sections);
        Random random = new Random(1);
        while (places.size() < PLACES) {
            int node = roads.junction(random.nextInt(roads.nodes()));
            double lon = Globe.lon(points.get(node));
            double lat = Globe.lat(points.get(node));
            // From an island the plain search would end at once.
            if (notation.roads().nearest(lon, lat, 1).get(0).metresAway() > 0) continue;
            nodes[places.size()] = node;
            places.add(notation.place(lon, lat));
        }
    }

    @TearDown(Level.Trial)
    public void close() {
        index.close();
    }

    @Benchmark
    public int dijkstra() {
        next = (next + 1) % PLACES;
        return plain.settleWithin(nodes[next], TimeUnit.MINUTES.toMillis(minutes));
    }

    @Benchmark
    public void junctions(Blackhole sink) {
        nextQuery().list(index.router(), (lon, lat, seconds) -> {
            sink.consume(lon + lat + seconds);
            return true;
        });
    }

    /** Down to the text of its GeoJSON. */
    @Benchmark
    public String outline() {
        return Json.of(nextQuery().outlines(index.router()));
    }

    private Isochrones nextQuery() {
        next = (next + 1) % PLACES;
        return new Isochrones(
                index, notation, List.of(places.get(next)), String.valueOf(TimeUnit.MINUTES.toSeconds(minutes)), false);
    }
}
