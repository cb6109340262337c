package dev.cairn.cli;

/** The command line asks for something that cannot be done. The message says what can. */
final class WrongUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongUsage(String message) {
        super(message);
    }

    /** For a library's refusal of an argument that came straight from the command line. */
    WrongUsage(IllegalArgumentException refusal) {
        super(refusal.getMessage(), refusal);
    }
}
