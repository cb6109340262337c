package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * Visits the nodes of an elimination tree on many threads, children before parents or the reverse. A <em>job</em> is a
 * whole small subtree or an unbranched stretch, and the jobs of one <em>wave</em> are unrelated, so they run at once.
 * The top separator is one stretch, and so has one thread.
 */
public final class TreeSchedule {
    private final Workers workers;
    private final List<List<Interval>> waves = new ArrayList<>();

    private record Interval(int first, int last) {}

    public TreeSchedule(Order order, Workers workers) {
        this.workers = workers;
        int[] parent = order.parent();
        int[] sizes = order.subtreeSizes();
        int small = Math.max(1, order.size() / (16 * workers.threads()));
        int[] wave = new int[order.size()];
        for (int node = 0, first = 0; node < order.size(); node++) {
            int above = parent[node];
            if (above != Order.ROOT && sizes[above] <= small) continue;
            // A job goes on to the parent unless much else hangs there, which could run beside it.
            boolean continues = above == node + 1 && sizes[above] - sizes[node] <= small;
            if (above != Order.ROOT) wave[above] = Math.max(wave[above], continues ? wave[node] : wave[node] + 1);
            if (continues) continue;
            while (waves.size() <= wave[node]) waves.add(new ArrayList<>());
            waves.get(wave[node]).add(new Interval(first, node));
            first = node + 1;
        }
    }

    public <S> void bottomUp(Supplier<S> state, ObjIntConsumer<S> visit) {
        PerThread<S> states = workers.perThread(state);
        for (List<Interval> wave : waves) {
            run(wave, states, (own, job) -> {
                for (int node = job.first(); node <= job.last(); node++) visit.accept(own, node);
            });
        }
    }

    public <S> void topDown(Supplier<S> state, ObjIntConsumer<S> visit) {
        PerThread<S> states = workers.perThread(state);
        for (int i = waves.size() - 1; i >= 0; i--) {
            run(waves.get(i), states, (own, job) -> {
                for (int node = job.last(); node >= job.first(); node--) visit.accept(own, node);
            });
        }
    }

    private <S> void run(List<Interval> wave, PerThread<S> states, BiConsumer<S, Interval> body) {
        workers.forEach(wave.size(), states, (own, i) -> {
            body.accept(own, wave.get(i));
            workers.progress().advance(wave.get(i).last() - wave.get(i).first() + 1);
        });
    }
}
