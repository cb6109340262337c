package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * Orders a graph by nested dissection: it finds a small separator, ranks that above the pieces that it leaves, and does
 * the same to each piece. The order depends on no weight, and its elimination tree is about as high as the separators
 * on a path from the root are large, which is what a query costs.
 */
public final class NestedDissection {
    private static final int LEAF = 4;
    /** One thread finishes a part of this size, with all its pieces. */
    private static final int SMALL = 4096;

    /**
     * On a graph, quick cuts of the parts below this size halve the time and cost 1% in edges. Under the hubs of a
     * {@link PathCover} all cuts are quick, which costs 2% in edges and labels.
     */
    private static final int QUICK_ON_GRAPHS = 1024;

    private final Adjacency neighbours;
    private final InertialFlow cutter;
    private final Workers workers;
    private final int[] sequence;

    /** A part, and where its nodes begin in the sequence. */
    private record Job(Part part, int start) {}

    private NestedDissection(BaseGraph graph, boolean hasHubs, Workers workers) {
        this.workers = workers;
        neighbours = graph.neighbours();
        cutter = new InertialFlow(
                graph.coordinates(), hasHubs ? Integer.MAX_VALUE : graph.grid() == null ? QUICK_ON_GRAPHS : 0);
        sequence = new int[graph.nodes()];
    }

    public static Order of(BaseGraph graph, Workers workers) {
        return under(new int[0], graph, workers);
    }

    /** The same below some nodes of a grid, the highest last. */
    public static Order under(int[] top, BaseGraph graph, Workers workers) {
        workers.progress().begin("ordering", graph.nodes());
        NestedDissection dissection = new NestedDissection(graph, top.length > 0, workers);
        if (graph.grid() != null) dissection.run(new Job(Part.whole(dissection.neighbours), 0), top);
        else if (graph.junctions() == null || isEdgeBased(graph.junctions()))
            dissection.peelAndRun(Part.whole(dissection.neighbours));
        else dissection.runOnJunctions(graph.junctions());
        return Order.of(dissection.sequence, dissection.neighbours);
    }

    /** Where most nodes stand for a way of arriving, a cut through roads is smaller than one through junctions. That saves a third of the edges. */
    private static boolean isEdgeBased(int[] junctions) {
        return 2
                        * IntStream.range(0, junctions.length)
                                .filter(node -> junctions[node] == node)
                                .count()
                < junctions.length;
    }

    /** A junction's nodes are cut as one. Otherwise each road that is merely split would be a ladder, and not a chain. */
    private void runOnJunctions(int[] junctions) {
        peelAndRun(Part.ofJunctions(neighbours, junctions));
        int next = 0;
        for (int junction : sequence.clone()) {
            for (int node = junction; node < junctions.length && junctions[node] == junction; node++)
                sequence[next++] = node;
        }
    }

    private void peelAndRun(Part whole) {
        Peeling peeling = new Peeling(whole);
        int[] peeled = peeling.peeled();
        System.arraycopy(peeled, 0, sequence, 0, peeled.length);
        workers.progress().advance(peeled.length);
        run(new Job(peeling.core(), peeled.length), new int[0]);
    }

    private void run(Job whole, int[] top) {
        List<Job> wave = place(whole, top);
        while (!wave.isEmpty()) {
            List<Job> jobs = wave;
            Queue<Job> next = new ConcurrentLinkedQueue<>();
            workers.forEach(jobs.size(), i -> {
                Job job = jobs.get(i);
                if (job.part().size() > SMALL) {
                    next.addAll(split(job));
                } else {
                    finish(job);
                    workers.progress().advance(job.part().size());
                }
            });
            wave = next.stream()
                    .sorted(Comparator.comparingInt(job -> -job.part().size()))
                    .toList();
        }
    }

    private void finish(Job job) {
        split(job).forEach(this::finish);
    }

    private List<Job> split(Job job) {
        Part part = job.part();
        int[] separator = part.size() > LEAF ? cutter.cut(part, workers).separator() : new int[0];
        if (separator.length > 0) return place(job, separator);
        int[] byDegree = InertialFlow.lineUp(part, node -> neighbours.degree(part.nodes()[node]));
        return place(
                job, part.size() <= LEAF ? byDegree : Arrays.copyOfRange(byDegree, part.size() * 3 / 4, part.size()));
    }

    /** Puts a separator at the end of its part's stretch of the sequence, and shares the rest among the pieces. */
    private List<Job> place(Job job, int[] separator) {
        List<Job> pieces = new ArrayList<>();
        int next = job.start();
        for (Part piece : job.part().without(separator)) {
            pieces.add(new Job(piece, next));
            next += piece.size();
        }
        for (int node : separator) sequence[next++] = job.part().nodes()[node];
        return pieces;
    }
}
