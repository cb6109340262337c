package dev.cairn.conformance.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One side of the hierarchy, {@code up} or {@code down}. */
record SpecEdges(SpecFile file, String side) {
    IntStream of(int tail) {
        return IntStream.range(file.get(side + "_offsets", tail), file.get(side + "_offsets", tail + 1));
    }

    private int keyBits() {
        return Long.toBinaryString(file.parameter(file.has("tree_depths") ? "tree_height" : "nodes"))
                .length();
    }

    int head(int tail, int edge) {
        int key = (int) (file.section(side + "_edges")[edge] & (1L << keyBits()) - 1);
        if (!file.has("tree_depths")) return key;
        int head = tail;
        while (file.get("tree_depths", head) > key) head += file.get("tree_parents", head);
        return head;
    }

    long weight(int edge) {
        long top = file.has(side + "_weight_tops") ? file.section(side + "_weight_tops")[edge] : 0;
        return top << 64 - keyBits() | file.section(side + "_edges")[edge] >>> keyBits();
    }

    /** The classifier's entry, or 0 in a file without. */
    long halfTurns(int edge, int in, int out) {
        if (!file.has(side + "_classifiers")) return 0;
        long classifier = file.section(side + "_classifiers")[edge];
        long bits = file.parameter("classifier_pattern_bits");
        long pattern = file.section("turn_patterns")[(int) (classifier & (1L << bits) - 1)];
        return (classifier >> bits) + (pattern >> 4 * (4 * in + out) & 7);
    }

    /** The steps of an edge's first variant, from tail to head. */
    List<Integer> steps(int edge) {
        int ref = file.get(side + "_paths", edge);
        return stepsOf((ref >> 1 & 3) == 2 ? file.get("unpack_links", ref >> 3) : ref);
    }

    private List<Integer> stepsOf(int ref) {
        int index = ref >> 3;
        List<Integer> steps = new ArrayList<>();
        if ((ref >> 1 & 3) == 0) {
            for (int i = 1; i <= file.get("unpack_steps", index); i++) steps.add(file.get("unpack_steps", index + i));
        } else {
            steps.addAll(stepsOf(file.get("unpack_links", index)));
            steps.addAll(stepsOf(file.get("unpack_links", index + 1)));
        }
        if ((ref & 1) == 1) {
            Collections.reverse(steps);
            if (file.parameter("grid_width") > 0) steps.replaceAll(run -> run ^ 4);
        }
        return steps;
    }

    /** The nodes after {@code from} on the way to {@code to}, by midpoints. */
    static IntStream unpack(SpecFile file, int from, int to) {
        SpecEdges edges = new SpecEdges(file, from < to ? "up" : "down");
        int tail = Math.min(from, to);
        int edge = edges.of(tail)
                .filter(one -> edges.head(tail, one) == Math.max(from, to))
                .findFirst()
                .orElseThrow();
        int midpoint = file.get(edges.side() + "_midpoints", edge);
        return midpoint == 0
                ? IntStream.of(to)
                : IntStream.concat(unpack(file, from, tail - midpoint), unpack(file, tail - midpoint, to));
    }
}
