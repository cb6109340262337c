package dev.cairn.builder;

import java.util.Locale;

/**
 * For research: how the order of contraction is found. The default gives the faster queries.
 *
 * @since 0.1
 */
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
