package dev.cairn.builder.internal.input.graph;

import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.DirectionColumns;
import dev.cairn.text.table.DirectionColumns.Ways;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a graph as a table with a row for each arc. A row may have a cost for the way back, as pgRouting has it, or be marked by its
 * {@link DirectionColumns} as going both ways. Where there is no column for weights, each arc weighs 1.
 */
public final class EdgeListReader {
    private static final Field WEIGHT = Field.WEIGHT.dispensable();
    private static final Field BACK =
            Field.WEIGHT.as(Role.REVERSE).named("reverse_cost").optional();
    private static final List<Field> FIELDS = List.of(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), WEIGHT, BACK);

    private final Lines lines;
    private final Table table;
    private final DirectionColumns directions;
    private final NamedArcs graph = new NamedArcs();

    /** The arcs of the rows that go both ways with one weight. */
    private final IntArrayList twoWay = new IntArrayList();

    private int backward;
    private int overruled;

    private EdgeListReader(Lines lines) throws IOException {
        this.lines = lines;
        table = Table.open(lines, DirectionColumns.after(FIELDS, lines));
        directions = new DirectionColumns(table, lines, table.has(BACK));
    }

    public static InputGraph read(Lines lines, Consumer<String> notices) throws IOException {
        EdgeListReader reader = new EdgeListReader(lines);
        reader.readRows();
        reader.addWaysBack();
        return reader.graph.toGraph(lines.name(), notices);
    }

    private void readRows() throws IOException {
        for (Table.Row row; (row = table.next()) != null; ) {
            long from = lines.parse(row.fields().get(0), Values::id);
            long to = lines.parse(row.fields().get(1), Values::id);
            String weight = table.has(WEIGHT) ? row.fields().get(2) : "1";
            if (table.has(BACK)) addWithTwoCosts(from, to, weight, row.fields().get(3), directions.of(row));
            else add(from, to, lines.parse(weight, Values::weight), directions.of(row));
        }
        directions.finish();
        if (!table.has(WEIGHT) && !lines.columns().lacks(WEIGHT.name()))
            lines.summary("it has no weights, so each arc counts 1");
        report(backward, "rows that are an arc against the order of their nodes");
        report(overruled, "costs that count for nothing, as their row is one-way");
    }

    private void add(long from, long to, BigDecimal weight, Ways ways) throws BadInput {
        if (ways == Ways.BOTH) twoWay.add(graph.size());
        if (ways == Ways.BACKWARD) {
            backward++;
            graph.add(to, from, weight, lines);
        } else {
            graph.add(from, to, weight, lines);
        }
    }

    private void addWithTwoCosts(long from, long to, String forth, String back, Ways ways) throws BadInput {
        if (back.isEmpty()) throw lines.error("the row has no reverse_cost; write -1 where there is no way back");
        addUnlessClosed(from, to, forth, ways != Ways.BACKWARD);
        addUnlessClosed(to, from, back, ways != Ways.FORWARD);
    }

    /** In a table with both directions, a negative cost means no arc. */
    private void addUnlessClosed(long from, long to, String cost, boolean isAllowed) throws BadInput {
        boolean isNegative = Decimals.isNumber(cost) && cost.matches("[-\u2212][^eE]*[1-9].*");
        if (!isNegative && !isAllowed) overruled++;
        if (isNegative || !isAllowed) graph.addNode(from);
        else graph.add(from, to, lines.parse(cost, Values::weight), lines);
    }

    /**
     * OSMnx has a row for each direction of a two-way street, perhaps with a time of its own. Other programs have one for both, and then two rows with
     * opposite ends are two streets. It goes by what most rows do.
     */
    private void addWaysBack() throws BadInput {
        IntList alone = directions.areOfStreets() ? graph.withoutOpposites(twoWay) : twoWay;
        IntList doubled = 2 * alone.size() < twoWay.size() ? alone : twoWay;
        for (int i = 0; i < doubled.size(); i++) graph.addReverse(doubled.getInt(i), lines);
        report(twoWay.size() - doubled.size(), "two-way rows that are one arc, as another row has the way back");
        report(doubled.size(), "rows that are an arc each way");
    }

    private void report(int count, String what) {
        if (count > 0) lines.summary(what + ": " + count);
    }
}
