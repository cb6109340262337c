package dev.cairn.runtime;

/**
 * How a query ended.
 *
 * @since 0.1
 */
public enum Status {
    /** There is a route. */
    OK,
    /** Both ends are open, but no path joins them. */
    UNREACHABLE,
    /** An end is a blocked cell. */
    BLOCKED,
    /** An end is not on the map. This goes before {@link #BLOCKED}. */
    OUTSIDE
}
