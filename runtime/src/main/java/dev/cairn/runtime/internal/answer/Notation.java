package dev.cairn.runtime.internal.answer;

import dev.cairn.runtime.RouteIndex;
import java.util.List;
import java.util.stream.Stream;

/** How the places of one index are written: {@code x,y} on a grid, and an id on a graph. */
public interface Notation {
    static Notation of(RouteIndex index) {
        return index.isGrid() ? new Cells(index) : new Ids(index);
    }

    /** What follows {@code from} or {@code to} in the name of each column of a place. */
    List<String> suffixes();

    /**
     * The node for one field for each suffix.
     *
     * @throws NumberFormatException with a message for the user
     */
    int node(List<String> fields);

    /** Writes a node as its fields, with commas between them. */
    void append(StringBuilder text, int node);

    default void appendJson(StringBuilder json, int node) {
        if (suffixes().size() == 1) {
            append(json, node);
        } else {
            append(json.append('['), node);
            json.append(']');
        }
    }

    /** Splits a place such as {@code 3,5} into its fields. */
    default List<String> fields(String place) {
        List<String> fields = Stream.of(place.split(",", -1)).map(String::strip).toList();
        if (fields.size() == suffixes().size()) return fields;
        throw new NumberFormatException("a place on this map is "
                + (suffixes().size() == 1
                        ? "one id"
                        : String.join(",", suffixes()).replace("_", "")) + ", not '" + place + "'");
    }

    /** A whole number, also as a spreadsheet writes it. One too great for a long is as far outside as a long gets. */
    private static long whole(String field) {
        try {
            return Long.parseLong(field);
        } catch (NumberFormatException e) {
            if (field.matches("[-+]?\\d+\\.0*")) return whole(field.substring(0, field.indexOf('.')));
            if (field.matches("[-+]?\\d+")) return Long.MIN_VALUE;
            throw new NumberFormatException("'" + field + "' is not a whole number");
        }
    }

    /** Column and row. */
    record Cells(RouteIndex index) implements Notation {
        @Override
        public List<String> suffixes() {
            return List.of("_x", "_y");
        }

        @Override
        public int node(List<String> fields) {
            long x = whole(fields.get(0));
            long y = whole(fields.get(1));
            return x == (int) x && y == (int) y ? index.cell((int) x, (int) y) : index.cell(-1, -1);
        }

        @Override
        public void append(StringBuilder text, int node) {
            text.append(index.x(node)).append(',').append(index.y(node));
        }
    }

    /** The ids of the input. */
    record Ids(RouteIndex index) implements Notation {
        @Override
        public List<String> suffixes() {
            return List.of("");
        }

        @Override
        public int node(List<String> fields) {
            return index.node(whole(fields.get(0)));
        }

        @Override
        public void append(StringBuilder text, int node) {
            text.append(index.id(node));
        }
    }
}
