package dev.cairn.runtime;

/**
 * What a road is called, and what sort of road it is. A file of release 0.1 has only ordinary ones with no name.
 *
 * @param name as OpenStreetMap has it, or empty
 * @param ref its number, such as {@code A 8}, or empty
 * @param kind what matters about it to directions
 * @since 0.2
 */
public record Street(String name, String ref, Kind kind) {
    /** The sorts of road that directions tell apart. */
    public enum Kind {
        // Files have the ordinals.
        /** Any other road. */
        ORDINARY,
        /** A service road or a track. */
        MINOR,
        /** A motorway or a trunk road. */
        MOTORWAY,
        /** A link to or from one. */
        RAMP,
        /** A part of a roundabout. */
        ROUNDABOUT,
        /** A ferry's crossing. */
        FERRY,
        /** A way where a bike is pushed. */
        PUSHING
    }
}
