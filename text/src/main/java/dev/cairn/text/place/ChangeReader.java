package dev.cairn.text.place;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.DirectionColumns;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one file as a {@link ChangeTable}. A later row replaces an earlier one, and notices tell of that and of all else that does not count as it was written. */
final class ChangeReader {
    private final ChangeTable kind;
    private final Lines lines;
    private final ChangeTable.Target target;
    private final boolean skipsUnknown;
    private final Map<Ends, Given> seen = new LinkedHashMap<>();
    private long skipped;
    private long firstSkipped;

    /** The two numbers that name a cell or an arc. */
    private record Ends(long first, long second) {
        Ends reversed() {
            return new Ends(/* first= */ second, /* second= */ first);
        }
    }

    private record Given(String value, long line, boolean goesBothWays) {}

    ChangeReader(ChangeTable kind, Lines lines, ChangeTable.Target target, boolean skipsUnknown) {
        this.kind = kind;
        this.lines = lines;
        this.target = target;
        this.skipsUnknown = skipsUnknown;
    }

    void read() throws IOException {
        if (kind == ChangeTable.CELLS) readCells();
        else readArcs();
        if (skipped > 0)
            lines.summary("passed over " + skipped + (skipped == 1 ? " row that names" : " rows that name")
                    + " nothing on the map, the first on line " + firstSkipped);
        if (kind == ChangeTable.ARCS) noticeRounding();
    }

    private void readCells() throws IOException {
        Table table = Table.openAlone(lines, kind.fields());
        for (Table.Row row; (row = table.next()) != null; ) take(row.fields(), false);
    }

    private void readArcs() throws IOException {
        Table table = Table.open(lines, DirectionColumns.after(kind.fields(), lines));
        DirectionColumns directions = new DirectionColumns(table, lines, false);
        for (Table.Row row; (row = table.next()) != null; ) {
            DirectionColumns.Ways ways = directions.of(row);
            List<String> cells = row.fields();
            take(
                    ways == DirectionColumns.Ways.BACKWARD ? List.of(cells.get(1), cells.get(0), cells.get(2)) : cells,
                    ways == DirectionColumns.Ways.BOTH);
        }
        directions.finish();
        changeWaysBack();
    }

    private void take(List<String> cells, boolean goesBothWays) throws BadInput {
        if (!apply(cells, lines.number(), skipsUnknown)) {
            if (skipped++ == 0) firstSkipped = lines.number();
            return;
        }
        Given earlier = seen.put(
                new Ends(Decimals.parseWhole(cells.get(0)), Decimals.parseWhole(cells.get(1))),
                new Given(cells.get(2), lines.number(), goesBothWays));
        if (earlier != null && !earlier.value().equals(cells.get(2)))
            lines.notice("this row replaces line " + earlier.line() + ", which gives " + cells.get(0) + " "
                    + cells.get(1) + " another value");
    }

    private boolean apply(List<String> cells, long line, boolean maySkip) throws BadInput {
        try {
            return kind.apply(cells, target, maySkip);
        } catch (IllegalArgumentException e) {
            throw lines.error(line, String.valueOf(e.getMessage()));
        }
    }

    /** A row that goes both ways changes the way back too, where the map has one and no row of its own does. */
    private void changeWaysBack() throws BadInput {
        long changed = 0;
        for (Map.Entry<Ends, Given> row : seen.entrySet()) {
            Ends back = row.getKey().reversed();
            if (!row.getValue().goesBothWays() || seen.containsKey(back)) continue;
            if (apply(
                    List.of(
                            String.valueOf(back.first()),
                            String.valueOf(back.second()),
                            row.getValue().value()),
                    row.getValue().line(),
                    true)) changed++;
        }
        if (changed > 0) lines.summary("rows that change an arc each way: " + changed);
    }

    private void noticeRounding() {
        BigDecimal worst = BigDecimal.ZERO;
        for (Map.Entry<Ends, Given> row : seen.entrySet()) {
            if (Cells.isClosed(row.getValue().value())) continue;
            BigDecimal given = Values.weight(row.getValue().value());
            worst = worst.max(given.subtract(
                            target.keptWeight(row.getKey().first(), row.getKey().second(), given))
                    .abs());
        }
        if (worst.signum() > 0)
            lines.summary("the weights are rounded, so that paths add up exactly; " + Decimals.largestError(worst));
    }
}
