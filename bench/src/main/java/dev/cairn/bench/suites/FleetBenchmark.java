package dev.cairn.bench.suites;

import dev.cairn.bench.engines.GridAStar;
import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Warehouse;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.GridShape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
 * One tick of a fleet on a plain grid: some pallets move, each robot gets its distance to every station, and then a new
 * route to one of them. Both engines play the same ticks, and set-up checks that they agree.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 4, time = 3)
public class FleetBenchmark {
    private static final int ROBOTS = 200;
    private static final int STATIONS = 2000;
    private static final int PALLETS = 200;
    private static final int MOVING = 5;
    private static final int PALLET_SIDE = 2;

    @Param("maps/caves.map")
    public String map;

    @Param({"cairn", "plain"})
    public String engine;

    private final double[] lengths = new double[ROBOTS * STATIONS];
    private final Random random = new Random(1);

    /** Places for a pallet that overlap no other, no robot and no station. The first ones are taken. */
    private final List<Area> bays = new ArrayList<>();

    private Indexes indexes;
    private Warehouse warehouse;
    private int[] robots;
    private int[] stations;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        Instance instance = Instance.read(Path.of(map));
        CellGrid grid = (CellGrid) instance.map();
        robots = openCells(grid, ROBOTS);
        stations = openCells(grid, STATIONS);
        findBays(grid);
        indexes = new Indexes();
        RouteIndex index = indexes.get(instance, "turns").index();
        Warehouse cairn = new Warehouse.OfCairn(index.newRouter(), index.newOverlay(), new Route());
        Warehouse plain = new Warehouse.Plain(grid, new GridAStar(grid), new BitSet());
        double[] expected = stock(plain).clone();
        stock(cairn);
        if (IntStream.range(0, lengths.length).anyMatch(pair -> Math.abs(lengths[pair] - expected[pair]) > 1e-6))
            throw new IllegalStateException("the engines disagree");
        warehouse = switch (engine) {
            case "cairn" -> cairn;
            case "plain" -> plain;
            default -> throw new IllegalArgumentException("the engines are cairn and plain, not " + engine);
        };
    }

    private int[] openCells(CellGrid grid, int count) {
        return random.ints(0, grid.shape().cells())
                .filter(grid::isOpen)
                .limit(count)
                .toArray();
    }

    private void findBays(CellGrid grid) {
        GridShape shape = grid.shape();
        BitSet taken = new BitSet();
        IntStream.concat(IntStream.of(robots), IntStream.of(stations)).forEach(taken::set);
        for (int corner : openCells(grid, 20 * PALLETS)) {
            Area bay = Area.of(shape.x(corner), shape.y(corner), PALLET_SIDE, PALLET_SIDE);
            int[] cells = IntStream.range(0, PALLET_SIDE * PALLET_SIDE)
                    .map(i -> corner + shape.cell(i % PALLET_SIDE, i / PALLET_SIDE))
                    .toArray();
            if (!shape.contains(bay.right(), bay.bottom())
                    || IntStream.of(cells).anyMatch(cell -> !grid.isOpen(cell) || taken.get(cell))) continue;
            IntStream.of(cells).forEach(taken::set);
            bays.add(bay);
        }
        if (bays.size() <= PALLETS) throw new IllegalArgumentException("the map has no room for the pallets");
    }

    private double[] stock(Warehouse floor) {
        bays.subList(0, PALLETS).forEach(bay -> floor.set(bay, true));
        floor.lengths(robots, stations, lengths);
        return lengths;
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        indexes.close();
    }

    @Benchmark
    public long tick() {
        movePallets();
        warehouse.lengths(robots, stations, lengths);
        return routeAll();
    }

    @Benchmark
    public long tickWithoutTheMatrix() {
        movePallets();
        return routeAll();
    }

    private void movePallets() {
        for (int moved = 0; moved < MOVING; moved++) {
            int from = random.nextInt(PALLETS);
            int to = random.nextInt(PALLETS, bays.size());
            warehouse.set(bays.get(from), false);
            warehouse.set(bays.get(to), true);
            Collections.swap(bays, from, to);
        }
    }

    private long routeAll() {
        long sum = 0;
        for (int robot : robots) sum += warehouse.path(robot, stations[random.nextInt(STATIONS)]);
        return sum;
    }
}
