package dev.cairn.builder.internal.input.customize;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table of changes: two numbers that name something, and its new value. A later row replaces an earlier one, and says so. */
final class ChangeTable {
    interface Change {
        void make(String first, String second, String value) throws BadInput;
    }

    private record Given(String value, long line) {}

    private ChangeTable() {}

    static void read(Lines lines, List<Field> fields, Change change) throws IOException {
        Table table = Table.openAlone(lines, fields);
        Map<List<Long>, Given> seen = new HashMap<>();
        for (Table.Row row; (row = table.next()) != null; ) {
            List<String> cells = row.fields();
            change.make(cells.get(0), cells.get(1), cells.get(2));
            Given earlier = seen.put(
                    List.of(Decimals.parseWhole(cells.get(0)), Decimals.parseWhole(cells.get(1))),
                    new Given(cells.get(2), lines.number()));
            if (earlier != null && !earlier.value().equals(cells.get(2)))
                lines.notice("this row replaces line " + earlier.line() + ", which gives " + cells.get(0) + " "
                        + cells.get(1) + " another value");
        }
    }
}
