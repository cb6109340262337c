package dev.cairn.cli.console;

/** The command line asks for something that cannot be done. The message says what can. */
public final class WrongUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WrongUsage(String message) {
        super(message);
    }

    /** For a library's refusal of an argument that came straight from the command line. */
    public WrongUsage(IllegalArgumentException refusal) {
        super(refusal.getMessage(), refusal);
    }
}
