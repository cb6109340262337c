package dev.cairn.text.place;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The tables of changes, one for each kind of map. A row is two numbers that name a cell, an arc or a stretch of road,
 * and then its new value. Files and HTTP requests have the same rows, and overlays and the builder take them alike.
 */
public enum ChangeTable {
    CELLS(Field.X, Field.Y, Field.COST),
    ARCS(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.WEIGHT),
    SPEEDS(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.SPEED);

    private static final int MAX_COST = 255;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, and so is a field.
    private final List<Field> fields;

    /** Takes the changes. It refuses one with an {@link IllegalArgumentException}, which is blamed on the row. If the map has no such place, the cause of that is a {@link NoSuchElementException}. */
    public interface Target {
        void setCost(int x, int y, int cost);

        /** Null closes the arc. */
        void setWeight(long from, long to, @Nullable BigDecimal weight);

        void setSpeed(long from, long to, double kmh);

        /** What has become of the last weight that an arc was given. Ask once all changes are made. */
        default BigDecimal keptWeight(long from, long to, BigDecimal given) {
            return given;
        }
    }

    ChangeTable(Field... fields) {
        this.fields = List.of(fields);
    }

    public static ChangeTable of(RouteIndex index) {
        return index.isGrid() ? CELLS : index.roadMap().isPresent() ? SPEEDS : ARCS;
    }

    public List<Field> fields() {
        return fields;
    }

    /**
     * Makes the change in one row, or throws an {@link IllegalArgumentException} with a message for the user. Returns false if it has skipped a row that
     * names nothing on the map.
     */
    public boolean apply(List<String> row, Target target, boolean skipsUnknown) {
        try {
            apply(row, target);
            return true;
        } catch (IllegalArgumentException e) {
            if (skipsUnknown && e.getCause() instanceof NoSuchElementException) return false;
            throw e;
        }
    }

    private void apply(List<String> row, Target target) {
        String value = row.get(2);
        boolean closes = Cells.isClosed(value);
        switch (this) {
            case CELLS ->
                target.setCost(
                        coordinate(row.get(0), "x"),
                        coordinate(row.get(1), "y"),
                        closes ? 0 : (int) Values.integer(value, "the cost", 0, MAX_COST));
            case ARCS ->
                target.setWeight(Values.id(row.get(0)), Values.id(row.get(1)), closes ? null : Values.weight(value));
            case SPEEDS ->
                target.setSpeed(
                        osmId(row.get(0)),
                        osmId(row.get(1)),
                        closes ? 0 : Values.parse(value, "the speed", Decimals::parse));
        }
    }

    private static int coordinate(String field, String axis) {
        return (int) Values.integer(field, axis, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** An editor gives negative ids to what is not uploaded yet. */
    private static long osmId(String field) {
        return Values.parse(field, "the node", Decimals::parseId);
    }

    /** Makes the changes in a whole table. */
    public void read(Lines lines, Target target, boolean skipsUnknown) throws IOException {
        new ChangeReader(this, lines, target, skipsUnknown).read();
    }
}
