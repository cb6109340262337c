package dev.cairn.cli.batch;

import dev.cairn.runtime.RoadPoint;
import dev.cairn.text.place.QueryFile;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.util.Locale;
import java.util.Optional;

/** Counts the routes on roads that have an end far from its place, which a row does not show. It is thread-safe. */
public final class FarSnaps {
    public static final double FAR_METRES = 500;

    private long routes;
    private double farthest;
    private String query = "";

    /** Notes a trip's answer to a query. */
    public void add(QueryFile.Pair pair, Trip trip) {
        if (!(trip instanceof RoadTrip drive) || trip.size() == 0) return;
        add(pair, drive.route().start(), drive.route().end());
    }

    /** Notes a route between two points. */
    public void add(QueryFile.Pair pair, RoadPoint start, RoadPoint end) {
        double metres = Math.max(start.metresAway(), end.metresAway());
        if (metres > FAR_METRES) add(String.join(" ", pair.fields()), metres);
    }

    /** Ties go by the text, so that the order of the threads does not show. */
    private synchronized void add(String fields, double metres) {
        routes++;
        if (metres < farthest || (metres == farthest && fields.compareTo(query) > 0)) return;
        farthest = metres;
        query = fields;
    }

    public synchronized Optional<String> summary() {
        return routes == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "routes with an end more than %.0f m from its place: %d; the farthest is %.0f m, in %s",
                        FAR_METRES,
                        routes,
                        farthest,
                        query));
    }
}
