package dev.cairn.runtime;

/**
 * A direction that a traveller faces on a grid, clockwise from east. North is towards row 0.
 *
 * @since 0.2
 */
public enum Heading {
    /** Towards greater x. */
    E,
    /** Towards greater x and y. */
    SE,
    /** Towards greater y. */
    S,
    /** Towards smaller x and greater y. */
    SW,
    /** Towards smaller x. */
    W,
    /** Towards smaller x and y. */
    NW,
    /** Towards smaller y. */
    N,
    /** Towards greater x and smaller y. */
    NE
}
