package dev.cairn.cli;

/** How a command ends. */
final class ExitStatus {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final int WRONG_USAGE = 2;
    static final int NO_ROUTE = 3;

    private ExitStatus() {}
}
