package dev.cairn.server.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** What Prometheus can scrape. Labels come from the server's own routes and maps, never from a request. */
public final class Metrics {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    public Metrics(Backlog backlog) {
        new JvmMemoryMetrics().bindTo(registry);
        Gauge.builder("cairn.backlog", backlog::waiting)
                .description("Long requests that wait for a thread")
                .register(registry);
    }

    /** The timer of one route for each status. It belongs to one event loop. */
    IntFunction<Timer> timers(String route) {
        Map<Integer, Timer> timers = new HashMap<>();
        return status -> timers.computeIfAbsent(
                status,
                unused -> Timer.builder("cairn.requests")
                        .tags("route", route, "status", String.valueOf(status))
                        .serviceLevelObjectives(LongStream.of(100, 1000, 10_000, 100_000, 1_000_000)
                                .mapToObj(micros -> Duration.ofNanos(1000 * micros))
                                .toArray(Duration[]::new))
                        .register(registry));
    }

    public void countSwap(String map, String outcome) {
        registry.counter("cairn.swaps", "map", map, "outcome", outcome).increment();
    }

    public Reply scrape() {
        return new Reply(200, "text/plain; version=0.0.4; charset=utf-8", Buffer.buffer(registry.scrape()));
    }
}
