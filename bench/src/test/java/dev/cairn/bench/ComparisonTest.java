package dev.cairn.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.util.shapes.GHPoint;
import dev.cairn.bench.engines.Engine;
import dev.cairn.bench.engines.GraphHopperEngine;
import dev.cairn.bench.engines.GraphHopperRoads;
import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Queries;
import dev.cairn.bench.engines.RoadEngine;
import dev.cairn.bench.tables.Settings;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final int SIDE = 16;
    private static final int NODES = 60;

    @TempDir
    Path folder;

    private Path grid;
    private Path graph;

    @BeforeEach
    void generateGrid() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("type octile\nheight " + SIDE + "\nwidth " + SIDE + "\nmap\n");
        for (int cell = 1; cell <= SIDE * SIDE; cell++)
            text.append(random.nextInt(4) == 0 ? '@' : '.').append(cell % SIDE == 0 ? "\n" : "");
        grid = write("games/tiny.map", text);
    }

    /** Sparse and one-way, so that some pairs have no path. */
    @BeforeEach
    void generateGraph() throws IOException {
        Random random = new Random(2);
        StringBuilder arcs = new StringBuilder("p sp " + NODES + " " + 2 * NODES + "\n");
        StringBuilder points = new StringBuilder("p aux sp co " + NODES + "\n");
        for (int node = 1; node <= NODES; node++) {
            for (int i = 0; i < 2; i++)
                arcs.append("a " + node + " " + (1 + random.nextInt(NODES)) + " " + random.nextInt(50) + "\n");
            points.append("v " + node + " " + random.nextInt(100) + " " + random.nextInt(100) + "\n");
        }
        graph = write("roads/USA-road-d.NY.gr", arcs);
        write("roads/USA-road-d.NY.co", points);
    }

    @Test
    void enginesAgree() throws IOException {
        try (Indexes indexes = new Indexes()) {
            for (Path file : List.of(grid, graph)) {
                Instance instance = Instance.read(file);
                Queries queries = Queries.usual(instance, 300);
                double[] lengths = queries.each(indexes.newEngine(instance, "ch")::length);
                queries.check("plain", instance.newPlainSearch()::length, lengths);
                queries.check("graphhopper", new GraphHopperEngine(instance)::length, lengths);
            }
        }
    }

    @Test
    void roadEnginesAgree() throws IOException {
        Path town = write("town.osm", """
                <osm version="0.6">
                <node id="1" lon="0" lat="0"/><node id="2" lon="0.01" lat="0"/><node id="3" lon="0.01" lat="0.01"/>
                <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
                </osm>
                """);
        IndexBuilder.fromFile(town).write(folder.resolve("town.cairn"));
        List<GHPoint> ends = List.of(new GHPoint(0, 0.005), new GHPoint(0.005, 0.01));
        try (RoadEngine cairn = new RoadEngine.OfCairn(RouteIndex.open(folder.resolve("town.cairn")), new RoadRoute());
                RoadEngine peer =
                        new RoadEngine.OfGraphHopper(GraphHopperRoads.contracted(town, folder.resolve("peer")))) {
            for (RoadEngine engine : List.of(cairn, peer)) {
                assertThat(engine.route(ends.get(0), ends.get(1))).isCloseTo(1112, within(1.0));
                assertThat(engine.table(ends, true)).containsExactly(new double[] {0, 1112, 1112, 0}, within(1.0));
            }
        }
    }

    @Test
    void noticesAWrongLength() throws IOException {
        Instance instance = Instance.read(grid);
        Queries queries = Queries.random(instance, 10);
        Engine plain = instance.newPlainSearch();
        double[] lengths = queries.each(plain::length);
        lengths[9] += 0.01;
        assertThatThrownBy(() -> queries.check("plain", plain::length, lengths))
                .hasMessageContaining("plain finds the length");
    }

    @Test
    void takesTheScenarioBesideAMap() throws IOException {
        write("games/tiny.map.scen", "version 1\n0\ttiny.map\t16\t16\t1\t2\t3\t4\t5.0\n");
        Queries queries = Queries.usual(Instance.read(grid), 10);
        assertThat(queries.from()).containsExactly(2 * SIDE + 1);
        assertThat(queries.to()).containsExactly(4 * SIDE + 3);
    }

    @Test
    void printsEveryTable() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> arguments =
                List.of(folder.toString(), "--queries", "20", "--millis", "0", "--side", "12", "--boxes", "100");
        PaperTables.print(Settings.parse(arguments), new PrintStream(bytes, true, UTF_8));
        assertThat(bytes.toString(UTF_8))
                .contains(
                        "mazes: skipped",
                        "(271,532)",
                        "(3,590,007)",
                        "(18,477)",
                        "(160.54)",
                        "FCH+BB (Dijk 100%)",
                        "(132K)",
                        "(8.6)")
                .doesNotContain("NaN");
    }

    private Path write(String name, CharSequence text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
