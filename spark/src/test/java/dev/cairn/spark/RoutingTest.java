package dev.cairn.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutingTest {
    @TempDir
    static Path folder;

    private static SparkSession spark;
    private static String yard;

    @BeforeAll
    static void start() throws IOException {
        yard = folder.resolve("yard.cairn").toString();
        IndexBuilder.fromGrid(3, 2, (x, y) -> x != 1 || y != 0).write(Path.of(yard));
        spark = SparkSession.builder()
                .master("local[2]")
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
    static void stop() {
        spark.stop();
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
