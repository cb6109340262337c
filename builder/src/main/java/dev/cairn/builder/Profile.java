package dev.cairn.builder;

/**
 * Who travels on OpenStreetMap roads. It decides which ways are open, in which directions, and how fast.
 *
 * @since 0.1
 */
public enum Profile {
    /** A private car. */
    CAR,
    /** A bicycle. */
    BIKE,
    /** A walker. */
    FOOT
}
