package dev.cairn.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What directions need to know of a {@link RoadPart.Branch} besides its street. Two signs that say the same are equal.
 *
 * @since 0.3
 */
@SuppressWarnings("exports") // A caller needs no JSpecify to compile, and would if it were required transitively.
public final class RoadSign {
    // It is no record, whose constructor would be promised, so that a later release can tell more.
    private final RoadClass roadClass;
    private final boolean isLink;
    private final boolean isOneWay;
    private final String destinations;
    private final Circle circle;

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

    RoadSign(RoadClass roadClass, boolean isLink, boolean isOneWay, String destinations, Circle circle) {
        this.roadClass = roadClass;
        this.isLink = isLink;
        this.isOneWay = isOneWay;
        this.destinations = destinations;
        this.circle = circle;
    }

    /** {@return how important the road is} */
    public RoadClass roadClass() {
        return roadClass;
    }

    /** {@return whether it is a slip road or a ramp of its class} */
    public boolean isLink() {
        return isLink;
    }

    /** {@return whether it can be travelled in one direction alone} */
    public boolean isOneWay() {
        return isOneWay;
    }

    /** {@return where it is signposted to, or an empty string} An example is {@code A 1, A 2: Berlin, Hamburg}. */
    public String destinations() {
        return destinations;
    }

    /** {@return the sort of roundabout that it is a part of} */
    public Circle circle() {
        return circle;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RoadSign sign
                && roadClass == sign.roadClass
                && isLink == sign.isLink
                && isOneWay == sign.isOneWay
                && destinations.equals(sign.destinations)
                && circle == sign.circle;
    }

    @Override
    public int hashCode() {
        return Objects.hash(roadClass, isLink, isOneWay, destinations, circle);
    }
}
