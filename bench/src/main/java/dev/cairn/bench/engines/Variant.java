package dev.cairn.bench.engines;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.runtime.Search;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An index and a search in one word, which JMH can take as a parameter: {@code ch+greedy+boxes1/forward}. */
public record Variant(String index, Search search) {
    public static Variant parse(String name) {
        String[] parts = name.split("/", 2);
        return new Variant(parts[0], parts.length == 1 ? Search.AUTO : named(Search.values(), parts[1]));
    }

    IndexBuilder builder(Instance instance) {
        List<String> words = List.of(index.split("\\+", -1));
        IndexBuilder builder = IndexBuilder.fromFile(instance.file()).kind(named(IndexKind.values(), words.get(0)));
        instance.coordinates().ifPresent(builder::coordinates);
        instance.costs().forEach((terrain, cost) -> builder.cost(terrain.charAt(0), cost));
        for (String option : words.subList(1, words.size())) {
            switch (option) {
                case "greedy", "dissection" -> builder.order(named(NodeOrder.values(), option));
                case "labels" -> builder.labels(true);
                case "nolabels" -> builder.labels(false);
                case "forward" -> builder.forward(true);
                case "moves4" -> builder.moves(4);
                default -> builder.boxes(percentOf(option));
            }
        }
        return builder;
    }

    private static int percentOf(String option) {
        if (!option.matches("boxes\\d{1,3}"))
            throw new IllegalArgumentException(
                    option + " is none of greedy, dissection, labels, nolabels, forward, moves4, boxesN");
        return Integer.parseInt(option.substring("boxes".length()));
    }

    private static <T> T named(T[] choices, String name) {
        return Stream.of(choices)
                .filter(choice -> choice.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is none of " + Arrays.toString(choices)));
    }
}
