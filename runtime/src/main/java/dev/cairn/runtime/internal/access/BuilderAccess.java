package dev.cairn.runtime.internal.access;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the builder look inside an object of the API, without a public method that would be promised for good. The API's
 * class provides the way in as it loads, and so before any such object exists.
 */
public final class BuilderAccess<T> {
    /** From an index to its file. The caller must own the index, so that nobody closes it while the file is read. */
    public static final BuilderAccess<IndexFile> INDEX = new BuilderAccess<>();

    public static final BuilderAccess<FrozenOverlay> OVERLAY = new BuilderAccess<>();

    private volatile @Nullable Function<Object, T> accessor;

    /** A copy of an overlay's changes, with the header of the file that they belong to. */
    public record FrozenOverlay(ChangedMap changes, Header file) {}

    private BuilderAccess() {}

    public void provide(Function<Object, T> provided) {
        accessor = provided;
    }

    public T of(Object owner) {
        return requireNonNull(accessor).apply(owner);
    }
}
