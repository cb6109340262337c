package dev.cairn.server.http;

import static java.util.Objects.requireNonNull;

import dev.cairn.server.limits.Budget;
import dev.cairn.server.limits.Connection;
import dev.cairn.server.limits.Connections;
import dev.cairn.server.limits.Overload;
import dev.cairn.text.error.BadSetting;
import io.micrometer.core.instrument.Timer;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.CorsHandler;
import io.vertx.ext.web.handler.PlatformHandler;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One core's share of the server: it accepts connections, finds each request's endpoint, and answers every failure. */
public final class EventLoop extends VerticleBase {
    private static final Duration GRACE = Duration.ofSeconds(20);
    private static final long CHECK_EVERY_MILLIS = 500;

    /** The kernel would grow a socket's buffer to megabytes for a client that does not read. */
    private static final int SEND_BUFFER = 128 << 10;

    /** The status that only the metrics see, as nginx has it. */
    private static final int CLIENT_GONE = 499;

    private static final Map<Integer, String> FAILURES = Map.of(
            400, "the request is malformed",
            403, "this origin is not allowed",
            413, "a body may have " + Settings.LONGEST_BODY + " bytes at most");

    private final Settings settings;
    private final List<Endpoint> endpoints;
    private final Function<String, Dialect> dialectOfPath;
    private final Backlog backlog;
    private final Metrics metrics;
    private final Budget budget;
    private final Workplace here;
    private final Workplace unhurried;
    private final IntConsumer onListening;
    private final Connections connections;
    private @Nullable HttpServer server;

    public EventLoop(
            Facilities facilities,
            List<Endpoint> endpoints,
            Function<String, Dialect> dialectOfPath,
            IntConsumer onListening) {
        this.endpoints = endpoints;
        this.dialectOfPath = dialectOfPath;
        this.onListening = onListening;
        settings = facilities.settings();
        backlog = facilities.backlog();
        metrics = facilities.metrics();
        budget = facilities.budget();
        here = new Workplace(budget, true);
        unhurried = new Workplace(budget, false);
        connections = new Connections(
                budget,
                count(),
                settings.requestTimeout(),
                new Refusal(408, "the request came too slowly").reply()::answer);
    }

    /** How many a server has. */
    public static int count() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public Future<?> start() {
        Router router = router();
        vertx.setPeriodic(CHECK_EVERY_MILLIS, unused -> connections.closeLate());
        server = vertx.createHttpServer(new HttpServerOptions()
                        .setMaxInitialLineLength(settings.longestUrl())
                        .setSendBufferSize(SEND_BUFFER)
                        .setHttp2ClearTextEnabled(false)
                        .setHandle100ContinueAutomatically(true))
                .connectionHandler(connections::opened)
                .invalidRequestHandler(this::refuseMalformed)
                .requestHandler(request -> {
                    connections.began(request);
                    router.handle(request);
                });
        // Event loops that ask for the same negative port share one that is free.
        return server.listen(settings.port() == 0 ? -1 : settings.port(), settings.host())
                .onSuccess(listening -> onListening.accept(listening.actualPort()));
    }

    /** Stops accepting, and lets the requests in flight finish. */
    @Override
    public Future<?> stop() {
        return requireNonNull(server).shutdown(GRACE);
    }

    private Router router() {
        Router router = Router.router(vertx);
        router.route().handler((PlatformHandler) this::repair);
        if (!settings.allowedOrigins().isEmpty())
            router.route()
                    .handler(CorsHandler.create()
                            .addOrigins(settings.allowedOrigins())
                            .allowedMethods(Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.POST)));
        for (Endpoint endpoint : endpoints) {
            Route route = router.route(endpoint.path().replaceAll("\\{(\\w+)}", ":$1"));
            endpoint.methods().forEach(route::method);
            IntFunction<Timer> timers = metrics.timers(endpoint.path());
            route.handler(routing -> begin(routing, endpoint, timers));
        }
        FAILURES.forEach((status, message) ->
                router.errorHandler(status, routing -> send(routing, explain(routing, new Refusal(status, message)))));
        router.errorHandler(405, this::refuseMethod);
        router.errorHandler(
                404,
                routing -> send(
                        routing,
                        explain(routing, dialectOfPath.apply(path(routing)).unknown(path(routing)))));
        return router.errorHandler(500, routing -> send(routing, explain(routing, routing.failure())));
    }

    private void repair(RoutingContext routing) {
        String target = routing.request().uri();
        String repaired = dialectOfPath.apply(path(routing)).repaired(target);
        if (repaired.equals(target)) routing.next();
        else routing.reroute(repaired);
    }

    private void begin(RoutingContext routing, Endpoint endpoint, IntFunction<Timer> timers) {
        Connection connection = connections.of(routing.request());
        if (!endpoint.isVital() && !connection.admit()) {
            routing.response().putHeader("Connection", "close");
            routing.fail(new Overload(Overload.Shortage.CONNECTIONS));
        } else if (endpoint.method().equals(HttpMethod.POST)) {
            Upload.receive(routing, connection, budget, () -> answer(routing, connection, endpoint, timers));
        } else {
            answer(routing, connection, endpoint, timers);
        }
    }

    private void refuseMethod(RoutingContext routing) {
        String allowed = endpoints.stream()
                .filter(endpoint -> endpoint.hasPath(routing.normalizedPath()))
                .flatMap(endpoint -> endpoint.methods().stream())
                .map(HttpMethod::name)
                .collect(Collectors.joining(", "));
        routing.response().putHeader("Allow", allowed);
        send(routing, explain(routing, dialectOfPath.apply(path(routing)).wrongMethod(path(routing), allowed)));
    }

    private void answer(RoutingContext routing, Connection connection, Endpoint endpoint, IntFunction<Timer> timers) {
        long start = System.nanoTime();
        Future<Reply> reply;
        try {
            reply = work(routing, connection, endpoint);
        } catch (RuntimeException e) {
            reply = Future.failedFuture(e);
        }
        reply.onComplete((ready, failure) -> {
            try {
                Upload.discard(routing);
                Reply done = failure == null ? ready : explain(routing, failure);
                timers.apply(done.status()).record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
                done.answer(routing.request(), connection);
            } catch (RuntimeException | Error unanswered) {
                connection.close();
                throw unanswered;
            }
        });
    }

    /** Long work goes to the backlog, and ends when its client has gone. */
    private Future<Reply> work(RoutingContext routing, Connection connection, Endpoint endpoint) {
        Call call = Call.of(routing, endpoint.isVital() ? unhurried : here);
        try {
            return Future.succeededFuture(endpoint.answer().apply(call));
        } catch (Workplace.TooLong | OutOfMemoryError e) {
            CompletableFuture<Reply> work =
                    backlog.submit(() -> endpoint.answer().apply(call.at(unhurried)));
            connection.beginWork();
            routing.addEndHandler(unused -> work.cancel(true));
            return Future.fromCompletionStage(work, context);
        }
    }

    private void send(RoutingContext routing, Reply reply) {
        if (!routing.response().closed()) reply.answer(routing.request(), connections.of(routing.request()));
    }

    private Reply explain(RoutingContext routing, @Nullable Throwable thrown) {
        return dialectOfPath
                .apply(path(routing))
                .reply(refusal(thrown instanceof CompletionException ? thrown.getCause() : thrown));
    }

    private Refusal refusal(@Nullable Throwable failure) {
        if (failure instanceof Refusal refusal) return refusal;
        if (failure instanceof CancellationException) return new Refusal(CLIENT_GONE, "the request was cancelled");
        if (failure instanceof OutOfMemoryError) {
            settings.log("a request ran out of memory; it needs a larger -Xmx");
            return refusal(new Overload(Overload.Shortage.HEAP));
        }
        if (failure instanceof Overload overload) {
            budget.count(overload);
            if (overload.getCause() != null)
                settings.log("a request was refused, as the temporary folder cannot be written: "
                        + overload.getCause().getMessage());
            return new Refusal(503, String.valueOf(overload.getMessage()));
        }
        if (failure instanceof BadSetting bad)
            return Refusal.of(
                    "InvalidOptions", bad.setting().name().toLowerCase(Locale.ROOT) + ": " + bad.getMessage());
        if (failure instanceof IllegalArgumentException)
            return Refusal.of("InvalidQuery", String.valueOf(failure.getMessage()));
        settings.log("a request failed: " + failure);
        return new Refusal(500, "InternalError", "the server failed; its log says why");
    }

    private static String path(RoutingContext routing) {
        return String.valueOf(routing.request().path());
    }

    private void refuseMalformed(HttpServerRequest request) {
        Throwable cause = request.decoderResult().cause();
        int status = cause instanceof TooLongHttpLineException
                ? 414
                : cause instanceof TooLongHttpHeaderException ? 431 : 400;
        new Refusal(status, status == 400 ? "this is not HTTP" : "the URL or the headers are too long")
                .reply()
                .answer(request, connections.of(request));
        var unused = request.connection().close();
    }
}
