package dev.cairn.builder.internal.hierarchy.convex;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.greedy.Confinement;
import dev.cairn.builder.internal.hierarchy.greedy.GreedyContraction;
import dev.cairn.builder.internal.hierarchy.order.Part;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits a grid again and again by {@link ConvexSeparator}s, level by level on all threads. */
public final class ConvexDecomposition {
    private static final int LEAF = 10;

    private final BaseGraph base;
    private final Queue<Bag> found = new ConcurrentLinkedQueue<>();

    /** For each node, some position of the smallest part known to hold it. It only ever moves within that part. */
    private final int[] position;

    /** For each node, the positions of the smallest convex part that holds its bag. */
    private final int[] hullFirst;

    private final int[] hullLast;

    private record Job(Part part, int first, boolean isConvex, int level, int hullFirst, int hullLast) {}

    private ConvexDecomposition(BaseGraph base) {
        this.base = base;
        position = new int[base.nodes()];
        hullFirst = new int[base.nodes()];
        hullLast = new int[base.nodes()];
    }

    /** Decomposes, contracts from the bottom up, and writes the bags. */
    public static Hierarchy contract(BaseGraph base, IndexWriter file, Workers workers) throws IOException {
        ConvexDecomposition decomposition = new ConvexDecomposition(base);
        decomposition.run(workers);
        List<Bag> bags = decomposition.found.stream()
                .sorted(Comparator.comparingInt(Bag::last))
                .toList();
        BagSections.write(bags, base.nodes(), file);
        List<int[]> deepestFirst = bags.stream()
                .collect(Collectors.groupingBy(
                        Bag::level, () -> new TreeMap<>(Comparator.reverseOrder()), Collectors.toList()))
                .values()
                .stream()
                .map(level -> level.stream()
                        .flatMapToInt(bag -> IntStream.of(bag.nodes()))
                        .toArray())
                .toList();
        return GreedyContraction.byBags(
                base,
                deepestFirst,
                new Confinement(decomposition.position, decomposition.hullFirst, decomposition.hullLast),
                workers);
    }

    private void run(Workers workers) {
        workers.progress().begin("decomposing", base.nodes());
        ConvexityCheck check = new ConvexityCheck(base, workers);
        Part whole = Part.whole(base.out());
        List<Job> wave = jobs(
                new Job(whole, 0, true, -1, 0, 0),
                whole.without(new int[0]).stream()
                        .map(component -> new ConvexSeparator.Piece(component, true))
                        .toList());
        while (!wave.isEmpty()) {
            List<Job> jobs = wave;
            Queue<Job> next = new ConcurrentLinkedQueue<>();
            workers.forEach(jobs.size(), i -> next.addAll(split(jobs.get(i), check, workers.progress())));
            wave = List.copyOf(next);
        }
    }

    private List<Job> split(Job job, ConvexityCheck check, Progress progress) {
        IntPredicate hull = node -> position[node] >= job.hullFirst() && position[node] <= job.hullLast();
        ConvexSeparator.Split split = job.part().size() <= LEAF
                ? null
                : new ConvexSeparator(job.part(), requireNonNull(base.coordinates()), check, hull).find();
        int[] nodes = split == null ? job.part().nodes() : split.separator();
        int last = job.first() + job.part().size() - 1;
        for (int node : nodes) {
            position[node] = last;
            hullFirst[node] = job.hullFirst();
            hullLast[node] = job.hullLast();
        }
        found.add(new Bag(
                job.first(), last, nodes, job.isConvex(), job.level(), split == null ? null : split.heuristic()));
        progress.advance(nodes.length);
        return split == null ? List.of() : jobs(job, split.pieces());
    }

    private List<Job> jobs(Job parent, List<ConvexSeparator.Piece> pieces) {
        List<Job> jobs = new ArrayList<>();
        int first = parent.first();
        for (ConvexSeparator.Piece piece : pieces) {
            int last = first + piece.part().size() - 1;
            for (int node : piece.part().nodes()) position[node] = first;
            jobs.add(new Job(
                    piece.part(),
                    first,
                    piece.isConvex(),
                    parent.level() + 1,
                    piece.isConvex() ? first : parent.hullFirst(),
                    piece.isConvex() ? last : parent.hullLast()));
            first = last + 1;
        }
        return jobs;
    }
}
