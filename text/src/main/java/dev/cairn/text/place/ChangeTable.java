package dev.cairn.text.place;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of changes: two numbers that name something, and its new value. A later row replaces an earlier one, and says so. */
public final class ChangeTable {
    public static final List<Field> CELL = List.of(Field.X, Field.Y, Field.COST);
    public static final List<Field> ARC = List.of(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.WEIGHT);
    public static final List<Field> STRETCH = List.of(ARC.get(0), ARC.get(1), Field.SPEED);

    private static final int MAX_COST = 255;

    /** Like the other two, it may refuse a change with an {@link IllegalArgumentException}, which is blamed on the row. */
    public interface CellChange {
        void make(int x, int y, int cost) throws BadInput;
    }

    public interface ArcChange {
        /** A closed arc has no weight. */
        void make(long from, long to, @Nullable BigDecimal weight) throws BadInput;
    }

    public interface SpeedChange {
        void make(long from, long to, double kmh) throws BadInput;
    }

    private interface RowChange {
        void make(String first, String second, String value) throws BadInput;
    }

    private record Given(String value, long line) {}

    private ChangeTable() {}

    public static void readCells(Lines lines, int width, int height, CellChange change) throws IOException {
        read(
                lines,
                CELL,
                (x, y, cost) -> change.make(
                        (int) lines.integer(x, "x", 0, width - 1),
                        (int) lines.integer(y, "y", 0, height - 1),
                        Cells.isClosed(cost) ? 0 : (int) lines.integer(cost, "the cost", 0, MAX_COST)));
    }

    public static void readArcs(Lines lines, ArcChange change) throws IOException {
        read(
                lines,
                ARC,
                (from, to, weight) -> change.make(
                        lines.id(from), lines.id(to), Cells.isClosed(weight) ? null : lines.weight(weight)));
    }

    public static void readSpeeds(Lines lines, SpeedChange change) throws IOException {
        read(
                lines,
                STRETCH,
                (from, to, speed) -> change.make(
                        lines.parse(from, "the node", Decimals::parseId),
                        lines.parse(to, "the node", Decimals::parseId),
                        Cells.isClosed(speed) ? 0 : lines.parse(speed, "the speed", Decimals::parse)));
    }

    private static void read(Lines lines, List<Field> fields, RowChange change) throws IOException {
        Table table = Table.openAlone(lines, fields);
        Map<List<Long>, Given> seen = new HashMap<>();
        for (Table.Row row; (row = table.next()) != null; ) {
            List<String> cells = row.fields();
            try {
                change.make(cells.get(0), cells.get(1), cells.get(2));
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
    }
}
