package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.FormatException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * A file cannot be used as an index. The subclass says why, and the message what to do.
 *
 * <p>Opening checks little unless it is told to {@linkplain RouteIndex.Option#VERIFY verify}, so a query may be the
 * first to meet damage. It then throws an {@link UncheckedIOException} whose cause is a {@link Damaged}.
 *
 * @since 0.1
 */
public abstract sealed class IndexFileException extends IOException {
    private static final long serialVersionUID = 1;

    private IndexFileException(Path file, FormatException cause) {
        super(file + ": " + cause.getMessage(), cause);
    }

    /**
     * A failure while a file was read, as the caller should see it. Damage becomes an {@link UncheckedIOException}, and
     * all else stays as it is. Reads are bounds-checked rather than validated, so a number out of range is damage too.
     */
    static RuntimeException explaining(Path file, RuntimeException failure) {
        if (failure instanceof IndexOutOfBoundsException)
            return explaining(file, FormatException.damaged("a number in it is out of range", failure));
        if (!(failure instanceof FormatException cause)) return failure;
        IndexFileException explained = of(file, cause);
        return new UncheckedIOException(explained.getMessage(), explained);
    }

    private static IndexFileException of(Path file, FormatException cause) {
        return switch (cause.fault()) {
            case NOT_AN_INDEX -> new NotAnIndex(file, cause);
            case TOO_OLD -> new TooOld(file, cause);
            case TOO_NEW -> new TooNew(file, cause);
            case DAMAGED -> new Damaged(file, cause);
        };
    }

    /** The file does not begin as an index does. */
    public static final class NotAnIndex extends IndexFileException {
        private static final long serialVersionUID = 1;

        private NotAnIndex(Path file, FormatException cause) {
            super(file, cause);
        }
    }

    /** The file has a format version from before the first release. */
    public static final class TooOld extends IndexFileException {
        private static final long serialVersionUID = 1;

        private TooOld(Path file, FormatException cause) {
            super(file, cause);
        }
    }

    /** The file was written by a later release, and needs something that this one lacks. */
    public static final class TooNew extends IndexFileException {
        private static final long serialVersionUID = 1;

        private TooNew(Path file, FormatException cause) {
            super(file, cause);
        }
    }

    /** The file is cut short, or its bytes have changed. */
    public static final class Damaged extends IndexFileException {
        private static final long serialVersionUID = 1;

        private Damaged(Path file, FormatException cause) {
            super(file, cause);
        }
    }
}
