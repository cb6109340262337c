package dev.cairn.runtime.internal.map.changed;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.Header;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the builder read an overlay of the API, which shows no list of its changes. */
public final class OverlayStates {
    private static volatile @Nullable Function<Object, State> stateOfOverlay;

    /**
     * An overlay's changes, which must not change any more.
     *
     * @param file the header of the file that it belongs to
     */
    public record State(Changed changes, Header file) {}

    private OverlayStates() {}

    /** The API's class calls this as it loads, and so before any overlay exists. */
    public static void register(Function<Object, State> accessor) {
        stateOfOverlay = accessor;
    }

    public static State of(Object overlay) {
        return requireNonNull(stateOfOverlay).apply(overlay);
    }
}
