package dev.cairn.builder;

import dev.cairn.builder.internal.map.Movement;
import dev.cairn.runtime.internal.grid.TurnMeasure;
import org.jspecify.annotations.Nullable;

/** What the caller of an {@link IndexBuilder} has chosen. Null stands for the default that suits the input. */
final class Options {
    @Nullable
    IndexKind kind;

    @Nullable
    Integer moves;

    @Nullable
    Turns turns;

    Movement movement() {
        return new Movement(
                moves == null ? 8 : moves, false, turns == Turns.ANGLE ? TurnMeasure.ANGLE : TurnMeasure.COUNT);
    }
}
