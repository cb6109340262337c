package dev.cairn.server;

import static java.util.Objects.requireNonNull;

import dev.cairn.server.api.MapApi;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Dialect;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.EventLoop;
import dev.cairn.server.http.Facilities;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.limits.Budget;
import dev.cairn.server.limits.Watchdog;
import dev.cairn.server.maps.Catalog;
import dev.cairn.server.maps.ServedMap;
import dev.cairn.server.osrm.OsrmApi;
import dev.cairn.server.osrm.OsrmDialect;
import dev.cairn.server.viewer.Viewer;
import dev.cairn.text.answer.Json;
import io.netty.util.concurrent.EventExecutor;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.internal.VertxInternal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;

/** A running server: an {@link EventLoop} for each core, a {@link Backlog}, and a thread that watches the files. They share one {@link Budget}. */
public final class Server implements AutoCloseable {
    private static final long WATCH_EVERY_MILLIS = 500;

    private final Catalog catalog;
    private final Facilities facilities;
    private final Watchdog watchdog = new Watchdog();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    private final Vertx vertx;
    private volatile int port;

    private Server(Catalog catalog, Facilities facilities) {
        this.facilities = facilities;
        this.catalog = catalog;
        vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(EventLoop.count())
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
    }

    /** Verifies the indexes, which go by the given names, and returns once it listens. */
    public static Server start(Map<String, Path> files, Settings settings) throws IOException {
        return start(files, settings, Budget.ofThisProcess(settings.mostPairs()));
    }

    static Server start(Map<String, Path> files, Settings settings, Budget budget) throws IOException {
        prepareLogging();
        Facilities facilities = Facilities.of(settings, budget);
        Server server = new Server(Catalog.open(files, facilities.metrics()), facilities);
        try {
            server.listen(settings);
            return server;
        } catch (CompletionException e) {
            server.close();
            throw new IOException(
                    "cannot listen on " + settings.host() + ":" + settings.port() + ": "
                            + requireNonNull(e.getCause()).getMessage(),
                    e);
        }
    }

    private void listen(Settings settings) {
        List<Endpoint> endpoints = endpoints(settings.mostPairs());
        await(vertx.deployVerticle(
                () -> new EventLoop(facilities, endpoints, Server::dialect, actual -> port = actual),
                new DeploymentOptions().setInstances(EventLoop.count())));
        watchdog.watchTask(
                "the watcher of the files",
                watcher.scheduleWithFixedDelay(
                        () -> catalog.maps().values().forEach(map -> map.refresh(settings)),
                        WATCH_EVERY_MILLIS,
                        WATCH_EVERY_MILLIS,
                        TimeUnit.MILLISECONDS));
        loops().forEach(watchdog::watchLoop);
    }

    /** The threads of the event loops, and that which accepts connections. */
    List<EventExecutor> loops() {
        List<EventExecutor> loops = new ArrayList<>();
        ((VertxInternal) vertx).nettyEventLoopGroup().forEach(loops::add);
        ((VertxInternal) vertx).acceptorEventLoopGroup().forEach(loops::add);
        return loops;
    }

    /** Waits until the server can no longer do its job, and says why. Closing it might then hang, so the process should exit. */
    public String awaitFailure() throws InterruptedException {
        return watchdog.awaitFailure();
    }

    List<Endpoint> endpoints(int mostPairs) {
        List<Endpoint> own = List.of(
                Endpoint.vital("/healthz", call -> health()),
                Endpoint.vital("/metrics", facilities.metrics()::scrape),
                Endpoint.page("/openapi.json", "api/openapi.json", "application/json"));
        return Stream.of(
                        own,
                        new MapApi(catalog, mostPairs).endpoints(),
                        new OsrmApi(catalog, mostPairs).endpoints(),
                        new Viewer(catalog).endpoints())
                .flatMap(List::stream)
                .toList();
    }

    private Reply health() {
        List<String> broken = catalog.maps().values().stream()
                .filter(ServedMap::isOverwritten)
                .map(ServedMap::name)
                .toList();
        return broken.isEmpty()
                ? Reply.brief(200, Json.object("status", "ok"))
                : Reply.brief(503, Json.object("error", "a served file was overwritten", "maps", broken));
    }

    private static Dialect dialect(String path) {
        return OsrmDialect.owns(path) ? new OsrmDialect() : Dialect.CAIRN;
    }

    Backlog backlog() {
        return facilities.backlog();
    }

    public int port() {
        return port;
    }

    /** Stops accepting, finishes the requests in flight, and closes the maps. */
    @Override
    public void close() {
        watchdog.stop();
        watcher.shutdownNow();
        vertx.deploymentIDs().forEach(id -> await(vertx.undeploy(id)));
        await(vertx.close());
        backlog().close();
        catalog.close();
    }

    private static void await(Future<?> future) {
        future.toCompletionStage().toCompletableFuture().join();
    }

    /** Netty logs a warning when the process has too many open files. The first entry of a log opens a file itself, and failing at that would end the thread. */
    private static void prepareLogging() {
        new SimpleFormatter().format(new LogRecord(Level.WARNING, ""));
    }
}
