package dev.cairn.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Profile;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** On a cluster of two executor processes, all on loopback. */
class RoutingTest {
    @TempDir
    static Path folder;

    private static SparkSession spark;
    private static String yard;

    @BeforeAll
    static void start() throws IOException {
        // A worker starts its executors only from what looks like an installation.
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
        yard = folder.resolve("yard.cairn").toString();
        IndexBuilder.fromGrid(3, 2, (x, y) -> x != 1 || y != 0).write(Path.of(yard));
        spark = SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .config("spark.cairn.idleTimeout", "2s")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.cores.max", 2)
                .config("spark.sql.shuffle.partitions", 2)
                .config(Map.of(
                        "spark.ui.enabled",
                        false,
                        "spark.driver.host",
                        "127.0.0.1",
                        "spark.driver.bindAddress",
                        "127.0.0.1",
                        "spark.sql.warehouse.dir",
                        folder.toString()))
                .getOrCreate();
    }

    @AfterAll
    static void stopAndThenRelease() throws IOException {
        Routing late = Routing.ship(spark, yard);
        spark.stop();
        late.release();
        assertThat(OpenIndexes.has(late.id())).isFalse();
    }

    @Test
    void theIndexOutlivesItsFileAndADamagedOneIsRefused() throws IOException {
        Path copy = Files.copy(Path.of(yard), folder.resolve("copy.cairn"));
        Routing.ship(spark, copy.toString()).registerFunctions("copy");
        Files.writeString(copy, "gone");
        assertThat(rows(spark.sql("select copy_length(0, 0, 2, 0).length from range(1)")))
                .containsExactly("[4.0]");
        assertThatThrownBy(() -> Routing.ship(spark, copy.toString()))
                .hasMessageContainingAll("copy.cairn", "not a Cairn index");
    }

    @Test
    void aNullOrOutsidePlaceIsARowWithAStatus() throws IOException {
        Dataset<Row> pairs = spark.sql(
                "select * from values ('a', 0, 0, 1, 1), ('b', null, 0, 0, 0), ('c', 0, 0, 9, 9), ('d', 1, 0, 0, 0) as t(id, from_x, from_y, to_x, to_y)");
        assertThat(rows(Routing.ship(spark, yard).withPaths(pairs).drop("from_x", "from_y", "to_x", "to_y")))
                .containsExactly(
                        "[a,ok,2.0,1.0,0,0 0,1 1,1]",
                        "[b,outside,null,null,null]",
                        "[c,outside,null,null,null]",
                        "[d,blocked,null,null,null]");
    }

    @Test
    void sqlFunctionsTakeTheIdsOfAGraph() throws IOException {
        Path graph = folder.resolve("graph.cairn");
        IndexBuilder.fromGraph(new Graph().addArc(1, 2, 5).addArc(2, 5_000_000_000L, 7))
                .write(graph);
        Routing.ship(spark, graph.toString()).registerFunctions("town");
        assertThat(rows(spark.sql(
                        "select town_length(1, 5000000000).length, town_path('1', 2).path, town_length(2, 1).status")))
                .containsExactly("[12.0,1 2,unreachable]");
    }

    @Test
    void functionsWorkInAggregatesFiltersAndJoinsWithOneQueryARow() throws IOException {
        Routing routing = Routing.ship(spark, yard);
        routing.registerFunctions("yard");
        spark.sql("select id % 2 * 2 as depot, id div 2 as x from range(0, 6, 1, 2)")
                .createOrReplaceTempView("trips");
        assertThat(
                        rows(
                                spark.sql(
                                        "select depot, sum(yard_length(depot, 0, x, 1).length), max(yard_length(depot, 0, x, 1).status) from trips where yard_length(depot, 0, x, 1).status = 'ok' group by depot order by depot")))
                .containsExactly("[0,6.0,ok]", "[2,6.0,ok]");
        assertThat(routing.queries()).isEqualTo(6);
        assertThat(rows(spark.sql(
                        "select count(*) from trips join range(3) on yard_path(x, 1, id, 1).length between 1 and 1.5")))
                .containsExactly("[8]");
    }

    @Test
    void bothExecutorsCloseAnIdleIndexAndOpenItAgain() throws Exception {
        Routing routing = Routing.ship(spark, yard);
        Dataset<Row> answers = routing.withLengths(
                        spark.sql("select 0 from_x, 0 from_y, id to_x, 1 to_y from range(0, 3, 1, 3)"))
                .select("length");
        assertThat(rows(answers)).containsExactly("[1.0]", "[2.0]", "[3.0]");
        UUID id = routing.id();
        while (!onEachExecutor(unused -> OpenIndexes.has(id)).equals(List.of(false, false))) Thread.sleep(200);
        assertThat(rows(answers.where("length > 1"))).containsExactly("[2.0]", "[3.0]");
        routing.release();
        assertThat(OpenIndexes.has(id)).isFalse();
        assertThatThrownBy(() -> routing.registerFunctions("gone")).hasMessageContaining("released");
    }

    /** Each executor has one core, so the other gets the second task while the first sleeps. */
    private static List<Boolean> onEachExecutor(
            org.apache.spark.api.java.function.Function<Integer, Boolean> question) {
        JavaRDD<Integer> two =
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(List.of(1, 2), 2);
        return two.map(task -> {
                    Thread.sleep(300);
                    return question.call(task);
                })
                .collect();
    }

    /** Name a file that was built from a grid with {@code -Dlarge=FILE}, and two of its cells with {@code -Dends=x,y,x,y}. */
    @Test
    @EnabledIfSystemProperty(named = "large", matches = ".+")
    void shipsAFileOfAnySize() throws IOException {
        int[] ends = Stream.of(System.getProperty("ends").split(",", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        try (RouteIndex index = RouteIndex.open(Path.of(System.getProperty("large")))) {
            double length = index.router().distance(index.cell(ends[0], ends[1]), index.cell(ends[2], ends[3]));
            Routing routing = Routing.ship(spark, System.getProperty("large"));
            routing.registerFunctions("large");
            assertThat(rows(spark.sql("select large_length(" + System.getProperty("ends")
                            + " + 0 * id).length from range(0, 2, 1, 2)")))
                    .containsExactly("[" + length + "]", "[" + length + "]");
            routing.release();
        }
    }

    @Test
    void roadsSayHowFarTheEndsMovedOnlyIfAsked() throws IOException {
        Path town = folder.resolve("town.cairn");
        IndexBuilder.fromFile(Path.of("../conformance/src/test/resources/inputs/streets.osm"))
                .write(town);
        Dataset<Row> pair = spark.sql("select -0.002 from_lon, 49.999 from_lat, 0 to_lon, 50 to_lat");
        assertThat(Routing.ship(spark, town.toString()).withPaths(pair).columns())
                .containsExactly("from_lon", "from_lat", "to_lon", "to_lat", "status", "length", "metres", "path");
        assertThat(rows(Routing.ship(sessionWith("spark.cairn.snappedMetres", "true"), town.toString())
                        .withLengths(pair)
                        .selectExpr("round(metres)", "round(from_snapped_metres)", "to_snapped_metres")))
                .containsExactly("[143.0,111.0,0.0]");
    }

    @Test
    void aRouteMayJumpThroughAPortal() throws IOException {
        Path floors = folder.resolve("floors.cairn");
        IndexBuilder.fromGrid(5, 1, (x, y) -> x != 2)
                .portal(1, 0, 3, 0, 7)
                .margin(1, 3)
                .write(floors);
        Routing.ship(spark, floors.toString()).registerFunctions("floors");
        assertThat(rows(spark.sql("select floors_path(0, 0, 4, 0), floors_length(4, 0, 0, 0).status")))
                .containsExactly("[[ok,11.0,0.0,0,0 1,0 3,0 4,0],unreachable]");
    }

    @Test
    void turnsTakeTheTimeThatTheProfileGivesThem() throws IOException {
        Path town = folder.resolve("van.cairn");
        IndexBuilder.fromFile(Path.of("../conformance/src/test/resources/inputs/streets.osm"))
                .profile(Profile.VAN)
                .write(town);
        Routing.ship(spark, town.toString()).registerFunctions("van");
        try (RouteIndex index = RouteIndex.open(town)) {
            RoadMap roads = index.roadMap().orElseThrow();
            RoadRoute drive = roads.route(
                            index.router(),
                            roads.nearest(-0.0015, 50, 1).get(0),
                            roads.nearest(-0.001, 50.003, 1).get(0))
                    .orElseThrow();
            assertThat(IntStream.range(0, drive.size()).mapToDouble(drive::turnSeconds))
                    .anyMatch(seconds -> seconds > 0);
            assertThat(rows(spark.sql("select van_length(-0.0015, 50, -0.001, 50.003).length")))
                    .containsExactly("[" + drive.seconds() + "]");
        }
    }

    @Test
    void anIdleTimeoutMayBeLongButNotNegative() throws IOException {
        assertThat(Routing.ship(sessionWith("spark.cairn.idleTimeout", "999999d"), yard)
                        .id())
                .matches(OpenIndexes::has);
        assertThatThrownBy(() -> Routing.ship(sessionWith("spark.cairn.idleTimeout", "-1"), yard))
                .hasMessageContaining("cannot be negative");
    }

    private static SparkSession sessionWith(String key, String value) {
        SparkSession session = spark.newSession();
        session.conf().set(key, value);
        return session;
    }

    @Test
    void addedColumnsCostOneQueryARowAcrossAShuffle() throws IOException {
        Routing routing = Routing.ship(spark, yard);
        Dataset<Row> pairs =
                spark.sql("select distinct 0 from_x, 0 from_y, id to_x, 1 to_y, 'mine' cairn_answer from range(100)");
        assertThat(rows(routing.withLengths(pairs)
                        .where("status = 'ok'")
                        .groupBy("cairn_answer")
                        .sum("length")))
                .containsExactly("[mine,6.0]");
        assertThat(routing.queries()).isEqualTo(100);
    }

    @Test
    void theJobReadsAndWritesCsvAndParquet() throws IOException {
        String pairs = Files.writeString(folder.resolve("pairs.csv"), "From_X,from_y,to_x,to_y\n0,0,2,0\nx,0,2,0\n")
                .toString();
        String parquet = folder.resolve("answers").toString();
        RouteJob.run(spark, yard, pairs, parquet, false);
        assertThat(rows(spark.read().parquet(parquet))).containsExactly("[0,0,2,0,ok,4.0]", "[x,0,2,0,outside,null]");
        assertThatThrownBy(() -> RouteJob.run(spark, yard, parquet, parquet + ".csv", false))
                .hasMessageContaining("have a column status already");
    }

    @Test
    void aUsersTextIsNoFormulaInCsv() throws IOException {
        String pairs = Files.writeString(
                        folder.resolve("notes.csv"), "from_x,from_y,to_x,to_y,my.note\n0,0,-1,0,=1+1\n")
                .toString();
        String output = folder.resolve("noted.csv").toString();
        RouteJob.run(spark, yard, pairs, output, false);
        assertThat(rows(spark.read().option("header", true).csv(output)))
                .containsExactly("[0,0,-1,0,'=1+1,outside,null]");
    }

    @Test
    void aFieldOfCsvMayHaveSeveralLines() throws IOException {
        Path pairs = Files.writeString(
                folder.resolve("lines.csv"), "from_x,from_y,to_x,to_y,note\n0,0,2,0,\"two\nlines\"\n");
        String output = folder.resolve("lines").toString();
        RouteJob.run(spark, yard, pairs.toString(), output, false);
        assertThat(rows(spark.read().parquet(output))).containsExactly("[0,0,2,0,two\nlines,ok,4.0]");
    }

    @Test
    void theManualsExampleCompiles() throws IOException {
        String example = Files.readString(Path.of("../docs/scaling.md")).split("```java|```", -1)[1];
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import dev.cairn.spark.*; import org.apache.spark.sql.*; class Example { void run(SparkSession spark) throws Exception {"
                        + example + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }

    private static List<String> rows(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(Row::toString).toList();
    }
}
