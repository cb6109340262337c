package dev.cairn.builder;

import java.util.Locale;

/** How the order of contraction is found. */
public enum NodeOrder {
    /** The node that adds the fewest shortcuts goes next, as witness searches tell. */
    GREEDY,
    /** Nested dissection: the nodes of small separators go last. */
    DISSECTION;

    /** {@return the name in lower case, as files and users write it} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
