package dev.cairn.runtime;

/**
 * How important a road is, from the most important down. In a file from before release 0.3, all are {@link #MOTORWAY},
 * {@link #STREET} or {@link #SERVICE}.
 *
 * @since 0.3
 */
public enum RoadClass {
    // Files have the ordinals.
    /** A motorway. */
    MOTORWAY,
    /** A trunk road. */
    TRUNK,
    /** A primary road. */
    PRIMARY,
    /** A secondary road. */
    SECONDARY,
    /** A tertiary road. */
    TERTIARY,
    /** A residential or unclassified road, a living street, or a ferry. */
    STREET,
    /** A service road or a track. */
    SERVICE,
    /** A way for walking, cycling or riding. */
    PATH
}
