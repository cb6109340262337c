package dev.cairn.builder;

import java.util.OptionalInt;

/** Gives a tiny map the weights to ancestors that only large ones get by themselves. */
public final class ListedAncestors {
    private ListedAncestors() {}

    public static IndexBuilder of(IndexBuilder builder, int depths) {
        builder.choices.ancestorDepths = OptionalInt.of(depths);
        return builder.labels(false);
    }
}
