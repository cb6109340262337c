package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.query.road.SnapRequest;
import java.util.function.BooleanSupplier;

/**
 * A longitude and a latitude, with what {@link RoadMap#snap} may make of them. It is immutable.
 *
 * @since 0.2
 */
public final class RoadPlace {
    /** As it is where traffic keeps right. */
    private final SnapRequest wanted;

    private RoadPlace(SnapRequest wanted) {
        this.wanted = wanted;
    }

    /**
     * {@return a place that may snap to any road, however far}
     *
     * @param lon degrees east
     * @param lat degrees north
     * @throws IllegalArgumentException if that is not on Earth
     */
    public static RoadPlace at(double lon, double lat) {
        if (!Globe.contains(lon, lat))
            throw new IllegalArgumentException(lon + "," + lat + " is not a longitude and a latitude");
        return new RoadPlace(new SnapRequest(
                Globe.point(lon, lat), Double.POSITIVE_INFINITY, 0, SnapRequest.ANY_DIRECTION, SnapRequest.Side.ANY));
    }

    /**
     * {@return the same place, which never moves farther than so much}
     *
     * @param metres the distance
     * @throws IllegalArgumentException if that is negative
     */
    public RoadPlace within(double metres) {
        if (!(metres >= 0)) throw new IllegalArgumentException("a radius is from 0 metres up, not " + metres);
        return new RoadPlace(
                new SnapRequest(wanted.point(), metres, wanted.bearing(), wanted.tolerance(), wanted.side()));
    }

    /**
     * {@return the same place, which a route must leave or reach in about one direction}
     *
     * @param bearing degrees clockwise from north, from 0 to 360
     * @param tolerance how many degrees the road may differ to either side, from 0 to 180
     * @throws IllegalArgumentException if either is out of its range
     */
    public RoadPlace bearing(double bearing, double tolerance) {
        if (!(bearing >= 0 && bearing <= 360 && tolerance >= 0 && tolerance <= SnapRequest.ANY_DIRECTION))
            throw new IllegalArgumentException(
                    "a bearing is from 0 to 360 degrees and its tolerance from 0 to 180, not " + bearing + " and "
                            + tolerance);
        return new RoadPlace(new SnapRequest(wanted.point(), wanted.radius(), bearing, tolerance, wanted.side()));
    }

    /**
     * {@return the same place, which a route must leave or reach with it on the side that traffic keeps to} So nobody has
     * to cross the road. A one-way street will do on either side.
     *
     * @since 0.3
     */
    public RoadPlace atCurb() {
        return new RoadPlace(wanted.on(SnapRequest.Side.RIGHT));
    }

    /**
     * {@return the same place, which a route must leave or reach with it across the road} A one-way street will do on either side.
     *
     * @since 0.3
     */
    public RoadPlace acrossRoad() {
        return new RoadPlace(wanted.on(SnapRequest.Side.LEFT));
    }

    /** Only a place with a side asks how traffic keeps. */
    SnapRequest wanted(BooleanSupplier keepsLeft) {
        if (wanted.side() == SnapRequest.Side.ANY || !keepsLeft.getAsBoolean()) return wanted;
        return wanted.on(wanted.side() == SnapRequest.Side.LEFT ? SnapRequest.Side.RIGHT : SnapRequest.Side.LEFT);
    }
}
