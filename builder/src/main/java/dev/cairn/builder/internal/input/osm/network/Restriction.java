package dev.cairn.builder.internal.input.osm.network;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * A turn restriction, from one way over a node or some other ways.
 *
 * @param kind such as {@code no_left_turn}
 * @param viaNode of no meaning if there are {@code viaWays}
 */
public record Restriction(String kind, long from, long viaNode, Set<Long> viaWays, Set<Long> to) {
    /** Whether it forbids every other turn, rather than this one. */
    boolean isOnly() {
        return kind.startsWith("only_");
    }

    /** The degrees to the right that its kind speaks of, if any. */
    OptionalDouble angle() {
        return switch (kind.substring(kind.indexOf('_') + 1)) {
            case "left_turn" -> OptionalDouble.of(-90);
            case "straight_on" -> OptionalDouble.of(0);
            case "right_turn" -> OptionalDouble.of(90);
            case "u_turn" -> OptionalDouble.of(180);
            default -> OptionalDouble.empty();
        };
    }
}
