package dev.cairn.cli.bench;

import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Times a first query, then lengths and paths under a load, each after its own warm-up. */
public final class Benchmark implements AutoCloseable {
    private final Supplier<Router> newRouter;
    private final Pairs pairs;
    private final Load load;
    private final ExecutorService threads;
    private final List<Client> clients = new ArrayList<>();

    public Benchmark(Supplier<Router> newRouter, Pairs pairs, Load load) {
        this.newRouter = newRouter;
        this.pairs = pairs;
        this.load = load;
        threads = Executors.newFixedThreadPool(load.threads());
    }

    /** The index should be fresh: no query may have run on it. */
    public Report run(String name, long openNanos) {
        long firstQueryNanos = timeFirstQuery();
        // Threads that began at the same pair would fill the cache for each other.
        for (long i = 0; i < load.threads(); i++) {
            clients.add(new Client(newRouter.get(), pairs, (int) (i * pairs.size() / load.threads())));
        }
        List<Result> results = List.of(measure(Question.LENGTHS), measure(Question.PATHS));
        return new Report(name, pairs.size(), load, openNanos, firstQueryNanos, results);
    }

    private long timeFirstQuery() {
        long start = System.nanoTime();
        newRouter.get().route(pairs.from(0), pairs.to(0), new Route());
        return System.nanoTime() - start;
    }

    private Result measure(Question question) {
        drive(question, load.warmUp());
        drive(question, load.rehearsal());
        return drive(question, load);
    }

    private Result drive(Question question, Load phase) {
        Schedule schedule = new Schedule(phase);
        List<CompletableFuture<Tally>> runs = new ArrayList<>();
        for (Client client : clients) {
            Tally tally = new Tally();
            runs.add(CompletableFuture.supplyAsync(() -> client.run(question, schedule, tally), threads));
        }
        Tally sum = new Tally();
        for (CompletableFuture<Tally> run : runs) sum.add(await(run));
        return new Result(question, phase, sum, schedule.unanswered());
    }

    /** A query's failure is thrown as itself, since its type decides what the user is told. */
    private static Tally await(CompletableFuture<Tally> run) {
        try {
            return run.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) throw failure;
            if (e.getCause() instanceof Error failure) throw failure;
            throw e;
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
