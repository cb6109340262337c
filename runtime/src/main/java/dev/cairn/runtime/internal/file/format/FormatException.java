package dev.cairn.runtime.internal.file.format;

/**
 * A file breaks the format. It is unchecked, since the inner loops of a query may be the first to notice. It never
 * leaves the runtime as it is: the API turns it into its own exception, and adds the file's name.
 */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong, as far as a caller can act on it. */
    public enum Fault {
        NOT_AN_INDEX,
        TOO_OLD,
        TOO_NEW,
        DAMAGED
    }

    private final Fault fault;

    FormatException(Fault fault, String message) {
        super(message);
        this.fault = fault;
    }

    public static FormatException damaged(String cause) {
        return new FormatException(Fault.DAMAGED, "the index is damaged (" + cause + "); copy or build it again");
    }

    /** The same, for damage that another exception has shown. */
    public static FormatException damaged(String cause, RuntimeException symptom) {
        return (FormatException) damaged(cause).initCause(symptom);
    }

    public Fault fault() {
        return fault;
    }
}
