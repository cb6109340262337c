package dev.cairn.builder;

import java.util.Locale;

/** What an index holds, and so what it guarantees and how it trades speed for size. */
public enum IndexKind {
    /** Shortest paths with the fewest turns. The default for grids. */
    TURNS,
    /** The same answers from a hierarchy on every cell, which is slower and larger. */
    TURNS_CELLS,
    /** A plain contraction hierarchy. The default for graphs. */
    CH;

    /** Returns the name that the command line and the file use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
