package dev.cairn.text.place;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private record Given(String value, long line) {}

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

    /** Makes the changes in a whole table. A later row replaces an earlier one, with a notice. */
    public void read(Lines lines, Target target, boolean skipsUnknown) throws IOException {
        Table table = Table.openAlone(lines, fields);
        Map<List<Long>, Given> seen = new HashMap<>();
        long skipped = 0;
        long firstSkipped = 0;
        for (Table.Row row; (row = table.next()) != null; ) {
            List<String> cells = row.fields();
            try {
                if (!apply(cells, target, skipsUnknown)) {
                    if (skipped++ == 0) firstSkipped = lines.number();
                    continue;
                }
            } catch (IllegalArgumentException e) {
                throw lines.error(String.valueOf(e.getMessage()));
            }
            Given earlier = seen.put(
                    List.of(Decimals.parseWhole(cells.get(0)), Decimals.parseWhole(cells.get(1))),
                    new Given(cells.get(2), lines.number()));
            if (earlier != null && !earlier.value().equals(cells.get(2)))
                lines.notice("this row replaces line " + earlier.line() + ", which gives " + cells.get(0) + " "
                        + cells.get(1) + " another value");
        }
        if (skipped > 0)
            lines.summary("passed over " + skipped + (skipped == 1 ? " row that names" : " rows that name")
                    + " nothing on the map, the first on line " + firstSkipped);
        if (this == ARCS) noticeRounding(seen, target, lines);
    }

    private static void noticeRounding(Map<List<Long>, Given> rows, Target target, Lines lines) {
        BigDecimal worst = BigDecimal.ZERO;
        for (Map.Entry<List<Long>, Given> row : rows.entrySet()) {
            if (Cells.isClosed(row.getValue().value())) continue;
            BigDecimal given = Values.weight(row.getValue().value());
            worst = worst.max(given.subtract(
                            target.keptWeight(row.getKey().get(0), row.getKey().get(1), given))
                    .abs());
        }
        if (worst.signum() > 0)
            lines.summary("the weights are rounded, so that paths add up exactly; " + Decimals.largestError(worst));
    }
}
