package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.FormatException;
import java.io.IOException;
import java.nio.file.Path;

/** A file cannot be used as an index. The subclass says why, and the message what to do. */
public abstract sealed class IndexFileException extends IOException {
    private static final long serialVersionUID = 1;

    private IndexFileException(Path file, FormatException cause) {
        super(file + ": " + cause.getMessage(), cause);
    }

    static IndexFileException of(Path file, FormatException cause) {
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
