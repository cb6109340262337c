package dev.cairn.bench.suites;

import com.graphhopper.util.Helper;
import com.graphhopper.util.shapes.GHPoint;
import dev.cairn.bench.engines.GraphHopperRoads;
import dev.cairn.bench.engines.RoadEngine;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/**
 * Car routes and tables on an OpenStreetMap file, beside GraphHopper. Each engine gets the same longitudes and latitudes,
 * and snaps them itself.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class RoadBenchmark {
    private static final int PLACES = 2000;

    @Param("andorra.osm.pbf")
    public String map;

    @Param({"cairn", "graphhopper"})
    public String engine;

    /** The places on each side of a table. */
    @Param("100")
    public int side;

    /** Where what the engines build is kept from fork to fork. By default each fork builds anew in a temporary folder. */
    @Param("")
    public String folder;

    private Path work;
    private RouteIndex index;
    private RoadEngine roads;
    private List<GHPoint> places;
    private int next;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        work = folder.isEmpty() ? Files.createTempDirectory("cairn-roads-") : Files.createDirectories(Path.of(folder));
        Path built = work.resolve(Path.of(map).getFileName() + ".cairn");
        if (!Files.exists(built)) IndexBuilder.fromFile(Path.of(map)).write(built);
        index = RouteIndex.open(built);
        places = randomPlaces(index);
        roads = switch (engine) {
            case "cairn" -> new RoadEngine.OfCairn(index, new RoadRoute());
            case "graphhopper" ->
                new RoadEngine.OfGraphHopper(GraphHopperRoads.contracted(
                        Path.of(map), work.resolve(Path.of(map).getFileName() + "-gh")));
            default -> throw new IllegalArgumentException("the engines are cairn and graphhopper, not " + engine);
        };
    }

    /** Points of the roads that are on no island, moved a few metres off them. */
    private static List<GHPoint> randomPlaces(RouteIndex index) {
        RoadMap roads = index.roadMap().orElseThrow();
        Sketch sketch = index.sketch().orElseThrow();
        return new Random(1)
                .ints(PLACES, 0, sketch.pointCount())
                .mapToObj(point ->
                        roads.nearest(sketch.x(point), sketch.y(point), 1).get(0))
                .map(point -> new GHPoint(point.lat() + 3e-5, point.lon() + 3e-5))
                .toList();
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        roads.close();
        index.close();
        if (folder.isEmpty()) Helper.removeDir(work.toFile());
    }

    @Benchmark
    public double route() {
        next = (next + 2) % PLACES;
        return roads.route(places.get(next), places.get(next + 1));
    }

    @Benchmark
    public double[] table() {
        return roads.table(places.subList(0, side), false);
    }

    @Benchmark
    public double[] tableWithMetres() {
        return roads.table(places.subList(0, side), true);
    }
}
