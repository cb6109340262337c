package dev.cairn.conformance.oracle;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.runtime.Overlay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;

/** A square of streets with a weight for each direction. It is too large for Floyd and Warshall, so its oracle is Dijkstra's algorithm. */
public final class Lattice {
    private static final double CLOSED = Double.POSITIVE_INFINITY;

    private final List<Map<Integer, Double>> arcs = new ArrayList<>();
    private final Graph graph = new Graph();

    public Lattice(Random random, int side) {
        int lightest = random.nextInt(3) * 10;
        for (int node = 0; node < side * side; node++) {
            graph.addNode(node);
            arcs.add(new TreeMap<>());
            for (int next : new int[] {
                node - side, node % side == 0 ? -1 : node - 1, (node + 1) % side == 0 ? -1 : node + 1, node + side
            }) {
                if (next < 0 || next >= side * side || random.nextInt(10) == 0) continue;
                int weight = lightest + random.nextInt(40);
                graph.addArc(node, next, weight);
                arcs.get(node).put(next, (double) weight);
            }
        }
    }

    public int nodes() {
        return arcs.size();
    }

    /** One of any kind of index. */
    public IndexBuilder builder(Random random) {
        IndexBuilder builder = IndexBuilder.fromGraph(graph);
        return switch (random.nextInt(5)) {
            case 0 -> builder.kind(IndexKind.CCH);
            case 1 -> builder.order(NodeOrder.GREEDY);
            case 2 -> builder.labels(true);
            default -> builder;
        };
    }

    /** Changes a few arcs or most: all for the worse, all for the better, or either way. Quarters add up exactly. */
    public void change(Random random, Overlay overlay) {
        double[] factors = new double[][] {{3, CLOSED}, {0.5, 0.75}, {0, 0.25, 2, CLOSED}, {4}}[random.nextInt(4)];
        for (int left = 1 + random.nextInt(new int[] {3, 100, 4 * nodes()}[random.nextInt(3)]); left > 0; left--) {
            int tail = random.nextInt(nodes());
            List<Integer> heads = List.copyOf(arcs.get(tail).keySet());
            if (heads.isEmpty()) continue;
            int head = heads.get(random.nextInt(heads.size()));
            double factor = factors[random.nextInt(factors.length)];
            double weight = factor == CLOSED
                    ? CLOSED
                    : Math.floor(4 * factor * Math.min(1000, arcs.get(tail).get(head))) / 4;
            arcs.get(tail).put(head, weight);
            if (weight == CLOSED) overlay.closeArc(tail, head);
            else overlay.setWeight(tail, head, weight);
        }
    }

    public double weight(int tail, int head) {
        return arcs.get(tail).getOrDefault(head, CLOSED);
    }

    public double[] from(int source) {
        double[] lengths = new double[nodes()];
        Arrays.fill(lengths, CLOSED);
        PriorityQueue<Map.Entry<Integer, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        for (queue.add(Map.entry(source, 0.0)); !queue.isEmpty(); ) {
            Map.Entry<Integer, Double> nearest = queue.poll();
            if (nearest.getValue() >= lengths[nearest.getKey()]) continue;
            lengths[nearest.getKey()] = nearest.getValue();
            arcs.get(nearest.getKey())
                    .forEach((head, weight) -> queue.add(Map.entry(head, nearest.getValue() + weight)));
        }
        return lengths;
    }
}
