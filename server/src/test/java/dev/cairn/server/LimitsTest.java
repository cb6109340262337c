package dev.cairn.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.limits.Budget;
import io.netty.util.concurrent.EventExecutor;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Awkward clients of a server with a small budget. */
@Timeout(60)
class LimitsTest {
    private static final int KIB = 1 << 10;
    private static final String ROUTE = "/v1/maps/field/route";
    private static final String ENDS = "{\"from\": [0,0], \"to\": [1,0]}";

    /** Its answer has about 900 kB. */
    private static final String FLOW_FIELD = "/v1/maps/field/reach?places=0,0&towards=true";

    private static final Duration BRIEF = Duration.ofSeconds(1);
    private static final Duration PATIENT = Duration.ofMinutes(1);

    @TempDir
    static Path folder;

    private final List<Client> clients = new ArrayList<>();
    private Consumer<String> log = line -> {};
    private Budget budget;
    private Server server;

    @BeforeAll
    static void build() throws IOException {
        IndexBuilder.fromGrid(180, 180, (x, y) -> true).write(folder.resolve("field.cairn"));
        IndexBuilder.fromGrid(1100, 1000, (x, y) -> y < 100 && (y % 2 == 0 || x == (y % 4 == 1 ? 1099 : 0)))
                .write(folder.resolve("snake.cairn"));
    }

    private void start(Budget limits, Duration timeout, String... maps) throws IOException {
        budget = limits;
        Map<String, Path> files = Stream.concat(Stream.of("field"), Stream.of(maps))
                .collect(Collectors.toMap(name -> name, name -> folder.resolve(name + ".cairn")));
        server = Server.start(
                files, new Settings("127.0.0.1", 0, List.of(), timeout, 1000, line -> log.accept(line)), budget);
    }

    private static Budget ample() {
        return new Budget(100, 4000 * KIB, 100_000 * KIB, folder);
    }

    /** Whatever the clients did, all comes back to the budget. */
    @AfterEach
    void leave() throws Exception {
        for (Client client : clients) client.close();
        await(() -> budget.connections().taken() == 0
                && budget.memory().taken() == 0
                && budget.disk().taken() == 0);
        if (server != null) server.close();
    }

    @Test
    void unreadAnswersAreRefusedOnceTheyFillTheBudget() throws Exception {
        start(new Budget(100, 256 * KIB, 2000 * KIB, folder), PATIENT);
        Client first = connect();
        String head = first.get(FLOW_FIELD).head();
        assertThat(connect().get(FLOW_FIELD).head()).startsWith("HTTP/1.1 200");
        assertThat(connect().get(FLOW_FIELD).answer())
                .startsWith("HTTP/1.1 503")
                .contains("Retry-After: 1", "so many bytes");
        assertThat(connect().get(ROUTE + "?from=0,0&to=9,9").answer()).startsWith("HTTP/1.1 200");
        assertThat(connect().get("/metrics").answer())
                .contains("cairn_overloads_total{of=\"bytes\"} 1", "cairn_overloads_total{of=\"heap\"} 0");
        assertThat(new JsonObject(first.read(Client.length(head))).getJsonArray("rows"))
                .hasSize(180 * 180);
        assertThat(first.get(FLOW_FIELD).answer()).startsWith("HTTP/1.1 200").endsWith("]]}");
    }

    @Test
    void unfinishedUploadsAndHeadsAreRefusedOnceTheyFillTheBudget() throws Exception {
        start(new Budget(100, 256 * KIB, 256 * KIB, folder), PATIENT);
        connect().post(ROUTE, 600 * KIB).send(" ".repeat(500 * KIB));
        await(() -> budget.memory().taken() >= 240 * KIB);
        Client refused = connect().post(ROUTE, 100 * KIB).send(" ".repeat(100 * KIB));
        assertThat(refused.answer()).startsWith("HTTP/1.1 503");
        assertThat(refused.post(ROUTE, ENDS.length()).send(ENDS).answer()).startsWith("HTTP/1.1 200");
        assertThat(connect().send("GET /healthz?" + "x".repeat(30 * KIB)).answer())
                .startsWith("HTTP/1.1 503")
                .contains("Retry-After");
        assertThat(connect()
                        .send("GET /healthz HTTP/1.1\r\n" + "a:\r\n".repeat(1000))
                        .answer())
                .startsWith("HTTP/1.1 503");
    }

    @Test
    void aBodyOfManyLinesTakesNoMemoryOnceItIsAnswered() throws Exception {
        start(ample(), PATIENT);
        Client client = connect().post(ROUTE, 6000 + ENDS.length()).send("\n".repeat(6000) + ENDS);
        assertThat(client.answer()).startsWith("HTTP/1.1 200");
        await(() -> budget.memory().taken() == 0);
    }

    @Test
    void metricsWaitForNeitherMemoryNorTheBacklog() throws Exception {
        start(new Budget(100, 0, 1000 * KIB, folder), PATIENT);
        CompletableFuture<Reply> gate = new CompletableFuture<>();
        for (int i = 0; i < Backlog.threads(); i++)
            assertThat(server.backlog().submit(gate::join)).isNotDone();
        assertThat(connect().get("/metrics").answer()).startsWith("HTTP/1.1 200");
        gate.complete(Reply.brief(200, ""));
    }

    @Test
    void aBodyThatNobodyReadsTakesNoMemory() throws Exception {
        start(new Budget(100, 0, 0, folder), PATIENT);
        Client client = connect().post("/nowhere", 500 * KIB).send(" ".repeat(500 * KIB));
        assertThat(client.answer()).startsWith("HTTP/1.1 404");
        assertThat(client.get("/healthz").answer()).startsWith("HTTP/1.1 200");
    }

    @Test
    void withoutAFolderBodiesStayInMemory() throws Exception {
        start(new Budget(100, 2000 * KIB, 100_000 * KIB, folder.resolve("missing")), PATIENT);
        assertThat(connect().get(FLOW_FIELD).answer())
                .startsWith("HTTP/1.1 200")
                .endsWith("]]}");
        assertThat(connect()
                        .post(ROUTE, 400 * KIB + ENDS.length())
                        .send(" ".repeat(400 * KIB) + ENDS)
                        .answer())
                .startsWith("HTTP/1.1 200");
        List<String> lines = new CopyOnWriteArrayList<>();
        log = lines::add;
        for (String status : List.of("200", "200", "503"))
            assertThat(connect().get(FLOW_FIELD).head()).startsWith("HTTP/1.1 " + status);
        assertThat(lines).singleElement().asString().contains("the temporary folder cannot be written");
    }

    @Test
    void pastTheConnectionsOnlyHealthIsTold() throws Exception {
        start(new Budget(2, 256 * KIB, 0, folder), PATIENT);
        for (int i = 0; i < 2; i++)
            assertThat(connect().get("/v1/maps").answer()).startsWith("HTTP/1.1 200");
        assertThat(connect().get("/v1/maps").answer())
                .startsWith("HTTP/1.1 503")
                .contains("Retry-After", "too many connections");
        for (int i = 0; i < 200; i++) connect();
        assertThat(connect().get("/healthz").answer()).startsWith("HTTP/1.1 200");
        assertThat(clients.get(3).head()).startsWith("HTTP/1.1 503");
        assertThat(connect().head()).isEmpty();
        for (Client client : clients) client.close();
        await(() -> budget.connections().taken() == 0);
        assertThat(connect().get("/v1/maps").answer()).startsWith("HTTP/1.1 200");
    }

    @Test
    void aSlowClientIsServedForAsLongAsItMakesProgress() throws Exception {
        start(ample(), BRIEF);
        Client reader = connect().get(FLOW_FIELD);
        int left = Client.length(reader.head());
        Client writer = connect();
        String request =
                "POST " + ROUTE + " HTTP/1.1\r\nHost: x\r\nContent-Length: " + ENDS.length() + "\r\n\r\n" + ENDS;
        for (int i = 0; i < request.length(); i++) {
            writer.send(request.substring(i, i + 1));
            left -= reader.read(6 * KIB).length();
            Thread.sleep(35);
        }
        assertThat(writer.answer()).startsWith("HTTP/1.1 200");
        assertThat(reader.read(left)).hasSize(left).endsWith("]]}");
    }

    @Test
    void aClientThatReadsNothingIsDropped() throws Exception {
        start(ample(), BRIEF);
        Client reader = connect().get(FLOW_FIELD);
        int length = Client.length(reader.head());
        await(() -> budget.connections().taken() == 0);
        assertThat(reader.read(length).length()).isLessThan(length);
    }

    @Test
    void aSlowClientGivesWayWhenOthersAreRefused() throws Exception {
        start(new Budget(1, 0, 0, folder), BRIEF);
        Client slow = connect().post(ROUTE, 100_000);
        await(() -> budget.connections().taken() == 1);
        assertThatIOException().isThrownBy(() -> {
            while (true) {
                slow.send(" ");
                connect().get("/v1/maps").head();
                Thread.sleep(100);
            }
        });
    }

    @Test
    void pipelinedRequestsWaitForTheirReader() throws Exception {
        start(ample(), PATIENT);
        Client client = connect();
        for (int i = 0; i < 300; i++) client.get("/v1/maps/field/route?from=0,0&to=179," + i % 180);
        for (int i = 0; i < 300; i++) assertThat(client.answer()).endsWith("[179," + i % 180 + "]]}");
    }

    @Test
    void longRoutesAndWideSnapsLeaveTheEventLoop() throws Exception {
        start(ample(), PATIENT, "snake");
        CompletableFuture<Reply> gate = new CompletableFuture<>();
        for (int i = 0; i < Backlog.threads(); i++)
            assertThat(server.backlog().submit(gate::join)).isNotDone();
        await(() -> server.backlog().waiting() == 0);
        Client far = connect().get("/v1/maps/snake/route?from=0,0&to=0,98");
        Client wide = connect().get("/v1/maps/snake/route?from=0,0&to=9,200&snap=200&path=false");
        await(() -> server.backlog().waiting() == 2);
        assertThat(connect().get("/v1/maps/snake/route?from=0,0&to=0,2").answer())
                .endsWith("[0,2]]}");
        gate.complete(Reply.brief(200, ""));
        assertThat(far.answer()).endsWith("[1,98],[0,98]]}");
        assertThat(wide.answer()).contains("\"snapped\": \"to\"");
    }

    @Test
    void snappingStopsWhenItsClientHasGone() throws Exception {
        start(ample(), PATIENT, "snake");
        String body = "{\"snap\": 256, \"targets\": [], \"sources\": [" + "[500,600],".repeat(100_000) + "[0,0]]}";
        try (Client gone = connect().post("/v1/maps/snake/matrix", body.length())) {
            gone.send(body);
            await(() -> Thread.getAllStackTraces().values().stream()
                    .flatMap(Stream::of)
                    .anyMatch(frame -> frame.getMethodName().equals("nearestOpen")));
        }
        assertThat(connect().post(ROUTE, ENDS.length()).send(ENDS).answer()).startsWith("HTTP/1.1 200");
    }

    @Test
    void anEventLoopThatDiesIsFoundOut() throws Exception {
        start(ample(), PATIENT);
        List<EventExecutor> loops = server.loops();
        var unused = loops.get(0).shutdownGracefully(0, 0, TimeUnit.SECONDS);
        assertThat(server.awaitFailure()).isEqualTo("an event loop has stopped");
        // Closing it would hang.
        server = null;
        for (EventExecutor loop : loops)
            loop.shutdownGracefully(0, 0, TimeUnit.SECONDS).await();
    }

    @Test
    void aWatcherThatDiesIsFoundOut() throws Exception {
        IndexBuilder.fromGrid(2, 2, (x, y) -> true).write(folder.resolve("passing.cairn"));
        start(ample(), PATIENT, "passing");
        log = line -> {
            throw new AssertionError(line);
        };
        Files.delete(folder.resolve("passing.cairn"));
        assertThat(server.awaitFailure()).isEqualTo("the watcher of the files has stopped");
    }

    private Client connect() throws IOException {
        clients.add(new Client(server.port()));
        return clients.get(clients.size() - 1);
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) Thread.sleep(5);
    }
}
