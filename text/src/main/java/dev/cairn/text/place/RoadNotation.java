package dev.cairn.text.place;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.Status;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Longitudes and latitudes, which snap to the nearest road. */
public record RoadNotation(RoadMap roads, @Nullable Overlay changes) implements Notation {
    /** A place further from any road is outside, which catches a latitude and longitude in the wrong order. */
    private static final double FARTHEST_METRES = 20_000;

    @Override
    public List<Field> fields() {
        return List.of(Field.LONGITUDE, Field.LATITUDE);
    }

    @Override
    public Optional<String> figureName(boolean withPath) {
        return Optional.of("metres");
    }

    @Override
    public Place place(List<String> fields) {
        return place(Decimals.parse(fields.get(0)), Decimals.parse(fields.get(1)));
    }

    public Place place(double lon, double lat) {
        boolean isOnEarth = Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
        List<RoadPoint> nearest = isOnEarth ? roads.snap(RoadPlace.at(lon, lat).within(FARTHEST_METRES), 1) : List.of();
        boolean isNear = !nearest.isEmpty();
        return new Place(isNear ? Status.OK : Status.OUTSIDE, -1, -1, null, isNear ? nearest.get(0) : null);
    }

    @Override
    public RoadTrip newTrip() {
        return new RoadTrip(roads, changes);
    }
}
