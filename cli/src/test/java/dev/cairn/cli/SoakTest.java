package dev.cairn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Good clients among slow, stalled and vanishing ones, on a small heap and while the file is swapped. Set {@code -Dsoak=SECONDS} for a long run. */
@EnabledOnOs(OS.LINUX)
class SoakTest {
    private static final String MAP = "/v1/maps/soak/";
    private static final String FLOW_FIELD = MAP + "reach?places=1,1&towards=true";

    /** Together they are more than the server's connections. */
    private static final int CROWD = 1200;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, LongAdder> outcomes = new ConcurrentHashMap<>();
    private final Deque<Socket> crowd = new ArrayDeque<>();

    @TempDir
    Path folder;

    private int port;
    private volatile boolean hasCrowdLeft;

    private interface Habit {
        void act(Random random) throws Exception;
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void everyGoodRequestIsAnsweredAndAllIsGivenBack() throws Exception {
        Path original = folder.resolve("original.cairn");
        IndexBuilder.fromGrid(300, 300, (x, y) -> x % 20 != 0 || y % 20 > 5).write(original);
        Path served = Files.copy(original, folder.resolve("soak.cairn"));
        Process server = Forked.start("true", "-Xmx128m", "serve", served, "--port", 0);
        try {
            // Ending the server closes the log. Closing it first would wait for the thread that reads it.
            BufferedReader log = server.errorReader(UTF_8);
            port = URI.create(log.readLine().substring("serving at ".length())).getPort();
            CompletableFuture<List<String>> lines = CompletableFuture.supplyAsync(
                    () -> log.lines().distinct().toList(), task -> new Thread(task).start());
            assertThat(ask(FLOW_FIELD, null).statusCode()).isEqualTo(200);
            Map<String, Double> before = usage(server);
            play(random -> {
                Files.move(Files.copy(original, folder.resolve("next")), served, StandardCopyOption.ATOMIC_MOVE);
                Thread.sleep(2000);
            });
            for (Socket socket : crowd) socket.close();
            while (gauge("cairn_budget_taken\\{of=\"(memory|disk)") > 0
                    || gauge("cairn_budget_taken\\{of=\"connections") > 8) Thread.sleep(100);
            Map<String, Double> after = usage(server);
            System.out.println(new TreeMap<>(outcomes) + ", from " + before + " to " + after);
            assertThat(outcomes.keySet())
                    .contains("health 200", "route 200", "matrix 200")
                    .allMatch(outcome -> outcome.matches(".* 200|(?!health).* 503"));
            assertThat(gauge("cairn_overloads_total")).isPositive();
            assertThat(after.get("files")).isLessThan(before.get("files") + 10);
            assertThat(after.get("heap")).isLessThan(before.get("heap") + 16e6);
            server.toHandle().destroy();
            assertThat(lines.join()).containsExactly("soak: now serving the new file");
        } finally {
            server.destroyForcibly();
        }
    }

    private void play(Habit swapping) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Integer.getInteger("soak", 8));
        List<Habit> habits = List.of(
                swapping,
                this::askForHealth,
                this::askForARoute,
                this::askForAMatrix,
                this::readSlowly,
                this::stall,
                this::vanish);
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Callable<Void>> clients = IntStream.range(0, habits.size())
                    .<Callable<Void>>mapToObj(i -> () -> {
                        for (Random random = new Random(i); System.nanoTime() < end || !hasCrowdLeft; Thread.sleep(2))
                            habits.get(i).act(random);
                        return null;
                    })
                    .toList();
            for (var client : threads.invokeAll(clients)) client.get();
        } finally {
            threads.shutdownNow();
        }
    }

    /** As a probe does, on a new connection each time. */
    private void askForHealth(Random random) throws Exception {
        try (Socket socket = send("GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n")) {
            note("health", new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
        Thread.sleep(50);
    }

    private void askForARoute(Random random) throws Exception {
        note(
                "route",
                ask(MAP + "route?from=1,1&to=299," + random.nextInt(300), null).statusCode());
    }

    private void askForAMatrix(Random random) throws Exception {
        List<List<Integer>> places = Stream.generate(() -> List.of(random.nextInt(300), random.nextInt(300)))
                .limit(1 + random.nextInt(200))
                .toList();
        note(
                "matrix",
                ask(
                                MAP + "matrix",
                                "{\"sources\": %s, \"targets\": %1$s, \"changes\": %s}"
                                        .formatted(places, random.nextBoolean() ? "[]" : "[[5,5,0]]"))
                        .statusCode());
        Thread.sleep(100);
    }

    private void readSlowly(Random random) throws Exception {
        HttpResponse<InputStream> answer =
                http.send(request(FLOW_FIELD).build(), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = answer.body()) {
            while (body.readNBytes(20_000).length > 0) Thread.sleep(20);
        }
        note("slow reader", answer.statusCode());
        Thread.sleep(100);
    }

    /** The crowd grows past the server's connections, and then leaves. */
    private void stall(Random random) throws IOException {
        if (crowd.size() >= CROWD) {
            hasCrowdLeft = true;
            while (!crowd.isEmpty()) crowd.remove().close();
        }
        try {
            for (int i = 0; i < 4; i++) crowd.add(send(awkward(random)));
        } catch (SocketException dropped) {
            assertThat(dropped).isNotInstanceOf(ConnectException.class);
        }
    }

    private void vanish(Random random) throws Exception {
        try (Socket socket = send(awkward(random))) {
            socket.setSoLinger(random.nextBoolean(), 0);
            Thread.sleep(random.nextInt(40));
        } catch (SocketException dropped) {
            assertThat(dropped).isNotInstanceOf(ConnectException.class);
        }
    }

    private static String awkward(Random random) {
        if (random.nextInt(60) == 0) return "GET " + FLOW_FIELD + " HTTP/1.1\r\nHost: x\r\n\r\n";
        return switch (random.nextInt(8)) {
            case 0 -> "GET /healthz?" + "x".repeat(random.nextInt(32_000));
            case 1 -> "GET /healthz HTTP/1.1\r\n" + "a:\r\n".repeat(random.nextInt(2000));
            case 2 -> "GET /openapi.json HTTP/1.1\r\nHost: x\r\n\r\n".repeat(random.nextInt(200));
            case 3, 4, 5 ->
                "POST " + MAP + "route HTTP/1.1\r\nHost: x\r\nContent-Length: 200000\r\n\r\n"
                        + " ".repeat(random.nextInt(150_000));
            default -> "";
        };
    }

    private Socket send(String text) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    private void note(String client, Object status) {
        outcomes.computeIfAbsent(client + " " + status, unused -> new LongAdder())
                .increment();
    }

    /** What the server holds after a full collection. */
    private Map<String, Double> usage(Process server) throws Exception {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        assertThat(new ProcessBuilder(jcmd.toString(), String.valueOf(server.pid()), "GC.run")
                        .start()
                        .waitFor())
                .isZero();
        String status = Files.readString(Path.of("/proc/" + server.pid() + "/status"));
        return Map.of(
                "files",
                gauge("process_files_open_files"),
                "heap",
                gauge("jvm_memory_used_bytes\\{area=\"heap"),
                "direct",
                gauge("jvm_buffer_memory_used_bytes\\{id=\"direct"),
                "resident",
                1024 * Double.parseDouble(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")));
    }

    /** The sum of the metrics that begin as a pattern says. */
    private double gauge(String pattern) throws Exception {
        List<String> lines = ask("/metrics", null)
                .body()
                .lines()
                .filter(line -> line.matches(pattern + ".*"))
                .toList();
        assertThat(lines).isNotEmpty();
        return lines.stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private HttpResponse<String> ask(String target, String body) throws Exception {
        HttpRequest.Builder request =
                body == null ? request(target) : request(target).POST(HttpRequest.BodyPublishers.ofString(body));
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpRequest.Builder request(String target) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + target))
                .timeout(Duration.ofMinutes(1));
    }
}
