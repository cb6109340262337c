package dev.cairn.spark;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** An index that Spark has copied to this JVM, which answers rows for any thread. */
final class ShippedIndex {

    private final RouteIndex index;
    private final Notation notation;
    private final boolean showsSnapping;

    @SuppressWarnings("ThreadLocalUsage") // A trip belongs to one index, so this cannot be static.
    private final ThreadLocal<Trip> trips;

    ShippedIndex(RouteIndex index, Settings settings) {
        this.index = index;
        notation = Notation.of(index);
        showsSnapping = settings.showsSnapping() && notation instanceof RoadNotation;
        trips = ThreadLocal.withInitial(notation::newTrip);
    }

    void close() {
        index.close();
    }

    List<String> columns() {
        return notation.columns();
    }

    /** That of an {@link #answer}. */
    StructType type(boolean withPath) {
        StructType type =
                new StructType().add("status", DataTypes.StringType, false).add("length", DataTypes.DoubleType);
        Optional<String> figure = notation.figureName(withPath);
        if (figure.isPresent()) type = type.add(figure.get(), DataTypes.DoubleType);
        if (withPath) type = type.add("path", DataTypes.StringType);
        return showsSnapping
                ? type.add(Answers.FROM_SNAPPED, DataTypes.DoubleType).add(Answers.TO_SNAPPED, DataTypes.DoubleType)
                : type;
    }

    /** The status, the length, the notation's figure if it has one, the path if it is wanted, and perhaps how far the ends moved. */
    List<@Nullable Object> answer(List<String> fields, boolean withPath) {
        Trip trip = trips.get();
        Status status = find(trip, fields, withPath);
        boolean found = status == Status.OK;
        List<@Nullable Object> values = new ArrayList<>();
        values.add(Answers.word(status));
        values.add(found ? trip.length() : null);
        if (notation.figureName(withPath).isPresent()) values.add(found ? trip.figure() : null);
        if (withPath) values.add(found ? path(trip) : null);
        if (showsSnapping && trip instanceof RoadTrip drive) {
            values.add(found ? drive.route().start().metresAway() : null);
            values.add(found ? drive.route().end().metresAway() : null);
        }
        return values;
    }

    private static String path(Trip trip) {
        StringBuilder text = new StringBuilder();
        Answers.printPath(Printer.to(text), trip);
        return text.toString();
    }

    private Status find(Trip trip, List<String> fields, boolean withPath) {
        int half = fields.size() / 2;
        try {
            return trip.find(
                    index.router(),
                    notation.place(fields.subList(0, half)),
                    notation.place(fields.subList(half, fields.size())),
                    withPath);
        } catch (NumberFormatException noPlace) {
            return Status.OUTSIDE;
        }
    }
}
