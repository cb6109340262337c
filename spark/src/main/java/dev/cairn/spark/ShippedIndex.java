package dev.cairn.spark;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Trip;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An index that Spark has copied to this JVM. It is mapped once, shared by all tasks, and stays open as long as they might run. */
final class ShippedIndex {
    private static final Map<UUID, ShippedIndex> OPEN = new ConcurrentHashMap<>();

    private final RouteIndex index;
    private final Notation notation;

    @SuppressWarnings("ThreadLocalUsage") // A trip belongs to one index, so this cannot be static.
    private final ThreadLocal<Trip> trips;

    private ShippedIndex(Shipment shipment) {
        try {
            index = shipment.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        notation = Notation.of(index);
        trips = ThreadLocal.withInitial(notation::newTrip);
    }

    static ShippedIndex of(Shipment shipment) {
        return OPEN.computeIfAbsent(shipment.id(), unused -> new ShippedIndex(shipment));
    }

    Notation notation() {
        return notation;
    }

    /** The status, the length, the notation's figure if it has one, and the path if it is wanted. */
    List<@Nullable Object> answer(List<String> fields, boolean withPath) {
        Trip trip = trips.get();
        Status status = find(trip, fields, withPath);
        boolean found = status == Status.OK;
        List<@Nullable Object> values = new ArrayList<>();
        values.add(Answers.word(status));
        values.add(found ? trip.length() : null);
        if (notation.figureName(withPath).isPresent()) values.add(found ? trip.figure() : null);
        if (withPath) values.add(found ? path(trip) : null);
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
