package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.file.format.Side;
import java.util.function.Function;

/**
 * Something for each {@link Side} of a hierarchy. In an undirected graph the two are one object, so it is worked out
 * and stored once.
 */
public record PerSide<T>(T up, T down) {
    /** Makes it once for each side that differs. */
    public static <T> PerSide<T> of(BaseGraph base, Function<Side, T> make) {
        T up = make.apply(Side.UP);
        return new PerSide<>(up, base.isUndirected() ? up : make.apply(Side.DOWN));
    }

    public T get(Side side) {
        return side == Side.UP ? up : down;
    }

    /** That of the side whose edges are travelled the other way. */
    public T opposite(Side side) {
        return get(side.opposite());
    }
}
