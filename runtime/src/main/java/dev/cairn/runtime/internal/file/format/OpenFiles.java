package dev.cairn.runtime.internal.file.format;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the builder read the sections of an index that was opened through the API, which shows none. */
public final class OpenFiles {
    private static volatile @Nullable Function<AutoCloseable, IndexFile> fileOfIndex;

    private OpenFiles() {}

    /** The API's class calls this as it loads, and so before any index exists. */
    public static void register(Function<AutoCloseable, IndexFile> accessor) {
        fileOfIndex = accessor;
    }

    /** The caller must own the index, so that nobody closes it while the file is read. */
    public static IndexFile of(AutoCloseable index) {
        return requireNonNull(fileOfIndex).apply(index);
    }
}
