package dev.cairn.builder.internal.input.osm.tags;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The keys that speak of one thing, in the order in which they count. A key may end in a direction, so there is a list for
 * each. They are spelled out once, since a country asks for them millions of times.
 *
 * @param undirected those for a node
 */
record Keys(List<String> forward, List<String> backward, List<String> undirected) {
    /** Picks one of the lists. */
    enum Direction {
        FORWARD,
        BACKWARD,
        NONE
    }

    /** Makes each list from its ending: {@code :forward}, {@code :backward} or none. */
    static Keys of(Function<String, Stream<String>> withEnding) {
        Function<String, List<String>> list =
                ending -> withEnding.apply(ending).distinct().toList();
        return new Keys(list.apply(":forward"), list.apply(":backward"), list.apply(""));
    }

    /** One key, whose form with a direction goes first. */
    static Keys of(String key) {
        return of(ending -> Stream.of(key + ending, key));
    }

    List<String> in(Direction direction) {
        return switch (direction) {
            case FORWARD -> forward;
            case BACKWARD -> backward;
            case NONE -> undirected;
        };
    }
}
