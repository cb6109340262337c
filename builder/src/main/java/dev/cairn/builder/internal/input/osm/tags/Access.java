package dev.cairn.builder.internal.input.osm.tags;

/** What OpenStreetMap's keys of access grant, from the least to the most. */
public enum Access {
    CLOSED,

    /** On foot, beside a bike. */
    PUSHING,

    /** To reach a place there or to leave one, and not to pass through. */
    LOCAL,
    OPEN
}
