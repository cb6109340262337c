package dev.cairn.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerTest {

    @TempDir
    Path folder;

    private final HttpClient client = HttpClient.newHttpClient();
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
    private Path yard;
    private Server server;

    @BeforeEach
    void start() throws IOException {
        yard = folder.resolve("yard.cairn");
        IndexBuilder.fromGrid(3, 2, (x, y) -> x != 1 || y != 0).write(yard);
        IndexBuilder.fromFile(Path.of("../conformance/src/test/resources/inputs/town.osm"))
                .write(folder.resolve("town.cairn"));
        server = Server.start(
                Map.of("yard", yard, "<town>", folder.resolve("town.cairn")),
                new Settings(
                        "127.0.0.1",
                        0,
                        List.of("https://allowed.example"),
                        Duration.ofSeconds(2),
                        Settings.USUAL_MOST_PAIRS,
                        log::add));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void routesAndMatrices() {
        assertThat(get("/v1/maps/yard/route?from=0,0&to=1,1").body())
                .isEqualTo("{\"status\": \"ok\", \"length\": 2, \"turns\": 1, \"path\": [[0,0],[0,1],[1,1]]}");
        assertThat(get("/v1/maps/yard/route?from=0,0&to=2,0&path=false").body())
                .isEqualTo("{\"status\": \"ok\", \"length\": 4}");
        assertThat(get("/v1/maps/yard/route?from=1,0&to=2,0").body()).isEqualTo("{\"status\": \"blocked\"}");
        assertThat(post("{\"sources\": [[0,0]], \"targets\": [[2,1],[9,9]]}")
                        .join()
                        .body())
                .isEqualTo("{\"lengths\": [[3,null]]}");
        assertThat(get("/v1/maps").body()).contains("\"name\": \"<town>\"", "\"type\": \"grid\"");
        assertThat(get("/metrics").body())
                .contains("cairn_requests_seconds_count{route=\"/v1/maps/{name}/route\",status=\"200\"} 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/v1/maps/yard/route?from=0,0|400|to is missing",
                "/v1/maps/yard/route?from=0&to=a,b|400|x,y",
                "/v1/maps/yard/route?from=0,0&to=0,0&pth=false|400|pth is not supported",
                "/v1/maps/..%2Fyard.cairn/route?from=0,0&to=0,0|404|no map named",
                "/v1/maps/yard/matrix|405|method",
                "/v1/maps/yard/route?from=0,0&to=0,0&to_heading=up|400|to_heading: a heading is one of",
                "/v1/maps/%3Ctown%3E/reach?places=0,50&within=60,-1|400|seconds from 0 up",
                "/v1/maps/%3Ctown%3E/reach?places=0,50&within=60,|400|within: ",
                "/v1/maps/yard/reach?places=0,0&geojson=true|400|for OpenStreetMap roads",
                "/v1/maps/yard/route?from=0,0&to=0,0&snap=257|400|from 0 to 256",
                "/viewer/yard/tile/3/0/0|404|no such tile",
                "/nothing|404|no such route",
                "/route/v1/car/1,2|400|InvalidOptions",
                "/route/v1/car/1,2;3|400|InvalidQuery",
                "/route/v1/car/1,2;3,99|400|InvalidValue",
                "/route/v1/car/1,2;3,4?steps=all|400|InvalidOptions",
                "/route/v1/car/1,2;3,4?radiuses=5;5|400|NoSegment",
                "/route/v2/car/1,2;3,4|400|InvalidVersion",
                "/route/v1/car|400|InvalidUrl",
                "/route/v1/car/1,2;3,4.flatbuffers|400|NotImplemented",
                "/trip/v1/car/1,2;3,4|400|InvalidService",
                "/table/v1/car/1,2;3,4?sources=0;2|400|InvalidOptions",
                "/nearest/v1/car/1,2?number=101|400|TooBig"
            })
    void saysWhatIsWrong(String path, int status, String message) {
        HttpResponse<String> response = get(path);
        assertThat(response.body()).contains("\"error\": ", message);
        assertThat(response.statusCode()).isEqualTo(status);
    }

    @Test
    void takesHeadingsMovesEndsAndTellsWhatIsInReach() {
        assertThat(get("/v1/maps/yard/route?from=0,0&to=1,0&nearest=true&from_heading=N&to_heading=S")
                        .body())
                .isEqualTo("{\"status\": \"ok\", \"length\": 0, \"turns\": 1, \"moved_to\": [0,0], \"path\": [[0,0]]}");
        assertThat(post("{\"sources\": [[2,0]], \"targets\": [[0,0],[1,0]], \"nearest\": true}")
                        .join()
                        .body())
                .isEqualTo("{\"lengths\": [[4,0]], \"moved\": [{\"source\": 0, \"target\": 1, \"moved_to\": [2,0]}]}");
        assertThat(post("{\"sources\": [[2,0]], \"targets\": [[1,0]], \"snap\": 1, \"changes\": [[1,1,0]]}")
                        .join()
                        .body())
                .isEqualTo("{\"lengths\": [[0]], \"snapped\": {\"sources\": [], \"targets\": [0]}}");
        assertThat(get("/v1/maps/yard/reach?places=0,0;0,0&within=1&towards=true")
                        .body())
                .isEqualTo(
                        "{\"status\": \"ok\", \"columns\": [\"x\",\"y\",\"length\",\"next_x\",\"next_y\"], \"rows\": [[0,0,0,0,0],[0,1,1,0,0]]}");
        assertThat(post("/v1/maps/yard/reach", "{\"places\": [[2,0]], \"changes\": [[2,1,0]]}")
                        .body())
                .endsWith("\"rows\": [[2,0,0]]}");
        assertThat(get("/v1/maps/yard/reach?places=0,0;1,0").body())
                .isEqualTo("{\"status\": \"blocked\", \"places\": [1]}");
    }

    @Test
    void refusesWhatIsTooLarge() {
        String many = "[" + "[0,0],".repeat(600) + "[0,0]]";
        assertThat(post("{\"sources\": " + many + ", \"targets\": " + many + "}")
                        .join()
                        .statusCode())
                .isEqualTo(413);
        assertThat(post("[1, 2").join().statusCode()).isEqualTo(400);
        assertThat(raw("POST /v1/maps/yard/matrix HTTP/1.1\r\nHost: x\r\nContent-Length: 2000000\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
        assertThat(raw("GET /" + "x".repeat(Settings.USUAL_LONGEST_URL) + " HTTP/1.1\r\n\r\n"))
                .contains(" 414");
    }

    @Test
    void readsALongBodyInChunksUpToTheLimit() {
        IntFunction<HttpResponse<String>> padded = spaces -> send(request("/v1/maps/yard/matrix")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(
                                ("{\"sources\": [[0,0]]," + " ".repeat(spaces) + "\"targets\": [[0,1]]}")
                                        .getBytes(UTF_8)))))
                .join();
        assertThat(padded.apply(1_000_000).body()).isEqualTo("{\"lengths\": [[1]]}");
        assertThat(padded.apply(1_050_000).statusCode()).isEqualTo(413);
    }

    @Test
    void aMatrixOfSeveralTilesIsWhole() {
        String places = "[" + "[0,0],".repeat(299) + "[2,0]]";
        JsonArray rows = new JsonObject(post("{\"sources\": " + places + ", \"targets\": " + places + "}")
                        .join()
                        .body())
                .getJsonArray("lengths");
        assertThat(List.of(
                        rows.getJsonArray(0).getValue(299),
                        rows.getJsonArray(299).getValue(298),
                        rows.getJsonArray(299).getValue(299)))
                .containsExactly(4, 4, 0);
    }

    @Test
    void answersHeadAndSaysWhichMethodsItAllows() {
        HttpResponse<String> head = send(request("/healthz").method("HEAD", HttpRequest.BodyPublishers.noBody()))
                .join();
        assertThat(head.body()).isEmpty();
        assertThat(head.headers().firstValueAsLong("Content-Length"))
                .hasValue(get("/healthz").body().length());
        assertThat(get("/v1/maps/yard/matrix").headers().firstValue("Allow")).hasValue("POST");
        assertThat(send(request("/v1/maps/yard/route").DELETE())
                        .join()
                        .headers()
                        .firstValue("Allow"))
                .hasValue("GET, HEAD, POST");
    }

    @Test
    void endsSlowRequests() {
        assertThat(raw("POST /v1/maps/yard/matrix HTTP/1.1\r\nHost: x\r\nContent-Length: 50\r\n\r\n{"))
                .startsWith("HTTP/1.1 408");
        assertThat(raw("GET /healthz HTT")).isNull();
    }

    @Test
    void swapsAGoodFileAndKeepsTheOldForABadOne() throws Exception {
        Files.move(Files.writeString(folder.resolve("bad"), "not an index"), yard, StandardCopyOption.ATOMIC_MOVE);
        assertThat(log.take()).contains("yard: still serving the old file");
        assertThat(get("/healthz").statusCode()).isEqualTo(200);
        assertThat(get("/metrics").body())
                .contains(
                        "cairn_swaps_total{map=\"yard\",outcome=\"refused\"} 1",
                        "cairn_swaps_total{map=\"<town>\",outcome=\"refused\"} 0");
        assertThat(get("/v1/maps/yard/route?from=0,0&to=2,0").body()).contains("\"length\": 4");
        IndexBuilder.fromGrid(3, 2, (x, y) -> true).write(yard);
        assertThat(log.take()).contains("now serving the new file");
        assertThat(get("/v1/maps/yard/route?from=0,0&to=2,0").body()).contains("\"length\": 2");
    }

    @Test
    void isUnhealthyWhileItsFileIsOverwritten() throws Exception {
        Files.writeString(yard, "not an index", StandardOpenOption.WRITE);
        assertThat(log.take()).contains("yard: the served file was overwritten");
        assertThat(get("/healthz").statusCode()).isEqualTo(503);
        assertThat(get("/healthz").body()).contains("\"maps\": [\"yard\"]");
        IndexBuilder.fromGrid(3, 2, (x, y) -> true).write(yard);
        assertThat(log.take()).contains("now serving the new file");
        assertThat(get("/healthz").statusCode()).isEqualTo(200);
    }

    @Test
    void aFullBacklogRefusesMatricesButNotRoutesAndShutdownFinishesIt() throws Exception {
        CompletableFuture<Reply> gate = new CompletableFuture<>();
        int threads = Backlog.threads();
        for (int i = 0; i < threads + Backlog.WAITING - 1; i++)
            assertThat(server.backlog().submit(gate::join)).isNotDone();
        CompletableFuture<HttpResponse<String>> inFlight = post("{\"sources\": [[0,0]], \"targets\": [[0,1]]}");
        while (server.backlog().waiting() < Backlog.WAITING) Thread.sleep(5);
        HttpResponse<String> refused = post("{}").join();
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.headers().firstValue("Retry-After")).hasValue("1");
        assertThat(get("/v1/maps/yard/route?from=0,0&to=2,0").statusCode()).isEqualTo(200);
        assertThat(gate.completeOnTimeout(Reply.brief(200, ""), 500, TimeUnit.MILLISECONDS))
                .isNotDone();
        server.close();
        assertThat(inFlight.join().body()).isEqualTo("{\"lengths\": [[1]]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "yard/route|{'from': [0,0], 'to': '2,0', 'path': false, 'changes': [[1,0,3]]}|200|'length': 2.828427}",
                "yard/route|{'from': [0,0], 'to': [2,0], 'changes': [{'x': 1, 'y': 0, 'cost': 1}]}|200|[[0,0],[1,0],[2,0]]",
                "yard/route|{'from': [0,0], 'to': [2,0], 'changes': [[1,1,'closed']]}|200|unreachable",
                "yard/route|{'from': [0,0], 'to': [2,1], 'snap': 1, 'changes': [[2,1,0],[2,0,0]]}|200|'snapped': 'to'",
                "yard/matrix|{'sources': [[0,0]], 'targets': [[1,0],[1,1]], 'changes': [[1,0,1],[1,1,0]]}|200|[[1,null]]",
                "yard/route|{'from': [0,0], 'to': [2,0], 'changes': [[0,0,1],[3,0,1]]}|400|changes[1]: the cell 3,0 is outside",
                "yard/matrix|{'sources': [[0,0]], 'targets': [[1,0]], 'changes': [[3,0,1],[1,0,1]], 'skip_unknown': true}|200|[[1]], 'skipped_changes': 1",
                "yard/route|{'from': [0,0], 'to': [2,0], 'changes': [[1,0]]}|400|[x, y, cost]",
                "yard/matrix|{'sources': [], 'targets': [], 'change': []}|200|'ignored': ['change']",
                "yard/route|{'from': [0,0], 'to': [2,0], 'chnges': []}|400|chnges is not supported",
                "%3Ctown%3E/route|{'from': [0,50], 'to': [0,50], 'changes': [[98,99,5]]}|400|never had a road from node 98"
            })
    void changesHoldForOneRequest(String path, String body, int status, String answer) {
        HttpResponse<String> response = post("/v1/maps/" + path, body.replace('\'', '"'));
        assertThat(response.body()).contains(answer.replace('\'', '"'));
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(get("/v1/maps/yard/route?from=1,0&to=2,0").body()).contains("blocked");
    }

    @Test
    void refusesTooManyChangesOrPairsThatMayMove() {
        String changes = String.join(",", Collections.nCopies(Settings.MOST_CHANGES + 1, "[0,0,1]"));
        String places = String.join(",", Collections.nCopies(101, "[0,0]"));
        assertThat(post("/v1/maps/yard/route", "{\"changes\": [" + changes + "]}")
                        .body())
                .contains("10000 changes at most");
        String matrix = "{\"sources\": [%s], \"targets\": [%1$s], \"changes\": [[0,0,2]]}".formatted(places);
        assertThat(post("/v1/maps/yard/matrix", matrix).statusCode()).isEqualTo(200);
        assertThat(post("/v1/maps/yard/matrix?nearest=true", matrix).statusCode())
                .isEqualTo(413);
    }

    @Test
    void dropsTheWorkOfAClientThatHasGone() throws Exception {
        int threads = Backlog.threads();
        CountDownLatch running = new CountDownLatch(threads);
        CountDownLatch interrupted = new CountDownLatch(threads);
        List<CompletableFuture<Reply>> busy = Stream.generate(
                        () -> server.backlog().submit(() -> {
                            running.countDown();
                            while (!Thread.currentThread().isInterrupted()) LockSupport.park();
                            interrupted.countDown();
                            return Reply.brief(200, "");
                        }))
                .limit(threads)
                .toList();
        running.await();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream()
                    .write("POST /v1/maps/yard/route HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\n{}"
                            .getBytes(UTF_8));
            while (server.backlog().waiting() == 0) Thread.sleep(5);
        }
        while (server.backlog().waiting() > 0) Thread.sleep(5);
        busy.forEach(work -> work.cancel(true));
        assertThat(interrupted.await(20, TimeUnit.SECONDS)).isTrue();
        assertThat(get("/metrics").body()).contains("status=\"499\"");
        assertThat(log).isEmpty();
    }

    @Test
    void allowsOnlyTheChosenOrigins() {
        assertThat(send(request("/healthz").header("Origin", "https://allowed.example"))
                        .join()
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .hasValue("https://allowed.example");
        assertThat(send(request("/healthz").header("Origin", "https://other.example"))
                        .join()
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void theOpenApiDocumentListsExactlyTheRoutes() {
        JsonObject paths = new JsonObject(get("/openapi.json").body()).getJsonObject("paths");
        assertThat(paths.fieldNames().stream()
                        .flatMap(path -> paths.getJsonObject(path).fieldNames().stream()
                                .map(method -> method.toUpperCase(Locale.ROOT) + " " + path)))
                .containsExactlyInAnyOrderElementsOf(server.endpoints(1).stream()
                        .filter(endpoint -> !endpoint.path().startsWith("/viewer/"))
                        .map(endpoint -> endpoint.method() + " " + endpoint.path())
                        .toList());
    }

    private HttpResponse<String> get(String path) {
        return send(request(path)).join();
    }

    private CompletableFuture<HttpResponse<String>> post(String body) {
        return send(request("/v1/maps/yard/matrix")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private HttpResponse<String> post(String path, String body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)))
                .join();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
    }

    private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** The first line of the answer, or null if the server just closes. */
    private String raw(String request) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
