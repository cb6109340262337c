package dev.cairn.builder;

/** Who travels on OpenStreetMap roads. It decides which ways are open, in which directions, and how fast. */
public enum Profile {
    /** A private car. */
    CAR,
    /** A bicycle. */
    BIKE,
    /** A walker. */
    FOOT
}
