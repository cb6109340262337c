package dev.cairn.server.http;

import dev.cairn.server.limits.Budget;
import dev.cairn.server.limits.Overload;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/**
 * What Prometheus can scrape. Labels come from the server's own routes and maps, never from a request. What one would alert on
 * exists from the start, since a series that begins at 1 shows no increase.
 */
public final class Metrics {
    private static final List<Integer> FIRST_STATUSES = List.of(200, 500, 503);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    public Metrics(Backlog backlog, Budget budget) {
        new JvmMemoryMetrics().bindTo(registry);
        new FileDescriptorMetrics().bindTo(registry);
        Gauge.builder("cairn.backlog", backlog::waiting)
                .description("Long requests that wait for a thread")
                .register(registry);
        Map.of("connections", budget.connections(), "memory", budget.memory(), "disk", budget.disk())
                .forEach((name, allowance) -> {
                    Gauge.builder("cairn.budget.taken", allowance::taken)
                            .tag("of", name)
                            .register(registry);
                    Gauge.builder("cairn.budget.limit", allowance::limit)
                            .tag("of", name)
                            .register(registry);
                });
        for (Overload.Shortage shortage : Overload.Shortage.values())
            FunctionCounter.builder("cairn.overloads", budget, same -> (double) same.refusals(shortage))
                    .tag("of", shortage.name().toLowerCase(Locale.ROOT))
                    .register(registry);
    }

    /** The timer of one route for each status. It belongs to one event loop. */
    IntFunction<Timer> timers(String route) {
        Map<Integer, Timer> timers = new HashMap<>();
        FIRST_STATUSES.forEach(status -> timers.put(status, timer(route, status)));
        return status -> timers.computeIfAbsent(status, unused -> timer(route, status));
    }

    private Timer timer(String route, int status) {
        return Timer.builder("cairn.requests")
                .tags("route", route, "status", String.valueOf(status))
                .serviceLevelObjectives(LongStream.of(100, 1000, 10_000, 100_000, 1_000_000)
                        .mapToObj(micros -> Duration.ofNanos(1000 * micros))
                        .toArray(Duration[]::new))
                .register(registry);
    }

    /** Counts the new files of a map that had some outcome. */
    public Runnable swaps(String map, String outcome) {
        return registry.counter("cairn.swaps", "map", map, "outcome", outcome)::increment;
    }

    public Reply scrape(Call call) {
        return call.workplace().reply("text/plain; version=0.0.4; charset=utf-8", registry::scrape);
    }
}
