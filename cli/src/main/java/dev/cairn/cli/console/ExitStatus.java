package dev.cairn.cli.console;

/** How a command ends. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int BAD_INPUT = 1;
    public static final int WRONG_USAGE = 2;
    public static final int NO_ROUTE = 3;

    private ExitStatus() {}
}
