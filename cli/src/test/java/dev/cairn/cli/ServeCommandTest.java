package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    private static final String NAME = "<i>yard";
    private static Serving serving;
    private static Path index;
    private static String url;

    @BeforeAll
    static void serve(@TempDir Path folder) throws Exception {
        index = folder.resolve(NAME + ".cairn");
        Run.of("build", "../maps/rooms.map", "-o", index).output();
        serving = Serving.on(0, index);
        url = serving.url();
    }

    @AfterAll
    static void stop() {
        serving.close();
    }

    @Test
    void answersAsBatchDoes() throws Exception {
        Random random = new Random(1);
        String queries = Stream.generate(
                        () -> random.ints(4, 0, 132).mapToObj(String::valueOf).collect(Collectors.joining(" ")))
                .limit(200)
                .collect(Collectors.joining("\n"));
        HttpClient client = HttpClient.newHttpClient();
        for (String line : Run.withInput(queries, "batch", index, "-", "--paths")
                .output()
                .lines()
                .skip(1)
                .toList()) {
            String[] row = line.split("\t", -1);
            URI uri = URI.create(
                    url + "v1/maps/%%3Ci%%3Eyard/route?from=%s,%s&to=%s,%s".formatted(row[0], row[1], row[2], row[3]));
            String figures = row[5].isEmpty()
                    ? ""
                    : ", \"length\": %s, \"turns\": %s, \"path\": [[%s]]"
                            .formatted(row[5], row[6], row[7].replace(" ", "],["));
            assertThat(client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .isEqualTo("{\"status\": \"" + row[4] + "\"" + figures + "}");
        }
    }
}
