package dev.cairn.builder;

/**
 * How turns are counted on a grid.
 *
 * @since 0.1
 */
public enum Turns {
    /** Each change of direction is one turn. */
    COUNT,
    /** Each 45° are half a turn. */
    ANGLE
}
