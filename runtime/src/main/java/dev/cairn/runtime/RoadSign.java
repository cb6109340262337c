package dev.cairn.runtime;

/**
 * What directions need to know of a {@link RoadPart.Branch} besides its street.
 *
 * @param roadClass how important it is
 * @param isLink whether it is a slip road or a ramp of that class
 * @param isOneWay whether it can be travelled in one direction alone
 * @param destinations where it is signposted to, such as {@code A 1, A 2: Berlin, Hamburg}, or empty
 * @param circle the sort of roundabout that it is a part of
 * @since 0.3
 */
public record RoadSign(RoadClass roadClass, boolean isLink, boolean isOneWay, String destinations, Circle circle) {
    /** The sorts of roundabout that directions tell apart. */
    public enum Circle {
        /** It is not on one. */
        NONE,
        /** One so small and simple that a driver sees it as a crossroads, and turns left or right at it. */
        SMALL,
        /** Any other. */
        ROUNDABOUT,
        /** A large one with a name of its own. */
        ROTARY
    }
}
