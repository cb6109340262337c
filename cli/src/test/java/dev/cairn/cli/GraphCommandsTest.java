package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCommandsTest {
    @TempDir
    Path folder;

    private Path graph;
    private Path index;

    @BeforeEach
    void build() throws IOException {
        graph = write("town.gr", "p sp 4 3\na 1 2 5\na 2 3 7\na 1 3 20\n");
        index = folder.resolve("town.cairn");
        Run.of("build", graph, "--coords", write("town.co", "v 1 0 0\nv 2 5 0\nv 3 5 7\nv 4 9 9\n"))
                .output();
    }

    @Test
    void routeUsesTheIdsOfTheInput() {
        assertThat(Run.of("route", index, 1, 3, "--json", "--search", "astar").output())
                .isEqualTo("{\"status\": \"ok\", \"length\": 12, \"path\": [1,2,3]}\n");
        Run.of("route", index, 3, 1).failsWith(3, "unreachable");
    }

    @Test
    void matrixPrintsPairsSourceBySource() throws IOException {
        assertThat(Run.of("matrix", index, write("from", "1\n9\n"), write("to", "3\n4\n"))
                        .output())
                .isEqualTo("""
                from\tto\tstatus\tlength
                1\t3\tok\t12
                1\t4\tunreachable\t
                9\t3\toutside\t
                9\t4\toutside\t
                """);
    }

    @Test
    void drawsOnlyWithCoordinates() {
        Path png = folder.resolve("route.png");
        Run.of("route", graph, 1, 3, "--png", png);
        assertThat(png).doesNotExist();
        assertThat(Run.of("route", index, 1, 3, "--png", png, "--expanded").err())
                .contains("nodes expanded");
        assertThat(png).isNotEmptyFile();
    }

    @Test
    void refusesWhatIsForGrids() {
        Run.of("build", graph, "--index", "turns-cells").failsWith(2, "use ch");
        Run.of("build", graph, "--moves", 4).failsWith(2, "--moves: the number of moves is for grids");
        Run.of("build", graph, "--cost", "S3").failsWith(2, "such as S=3");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
