package dev.cairn.builder.internal.input.graph;

import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Reads a graph as a table with a row for each arc. A row may have a cost for the way back, as pgRouting has it, or be marked by its
 * {@link DirectionColumns} as going both ways. Where there is no column for weights, each arc weighs 1.
 */
public final class EdgeListReader {
    private static final Field FROM = Field.ID.as(Role.FROM);
    private static final Field TO = Field.ID.as(Role.TO);
    private static final Field BACK =
            Field.WEIGHT.as(Role.REVERSE).named("reverse_cost").optional();

    private final Lines lines;
    private final List<Field> fields = new ArrayList<>(List.of(FROM, TO));
    private final NamedArcs graph = new NamedArcs();

    /** The arcs of the rows that go both ways with one weight. */
    private final IntArrayList twoWay = new IntArrayList();

    private EdgeListReader(Lines lines) throws IOException {
        this.lines = lines;
        ChosenColumns chosen = lines.columns();
        String weight = Field.WEIGHT.name();
        if (chosen.has(DirectionColumns.CHOSEN.name())) fields.add(DirectionColumns.CHOSEN);
        if (chosen.has(weight) ? !chosen.lacks(weight) : !Table.hasNoRoomFor(Field.WEIGHT, List.copyOf(fields), lines))
            fields.addAll(2, List.of(Field.WEIGHT, BACK));
    }

    public static InputGraph read(Lines lines, Consumer<String> notices) throws IOException {
        return new EdgeListReader(lines).read(notices);
    }

    private InputGraph read(Consumer<String> notices) throws IOException {
        Table table = Table.open(lines, fields);
        DirectionColumns directions = new DirectionColumns(table, lines, table.has(BACK));
        if (!table.has(Field.WEIGHT) && !lines.columns().lacks(Field.WEIGHT.name()))
            lines.summary("it has no weights, so each arc counts 1");
        for (Table.Row row; (row = table.next()) != null; ) {
            long from = lines.parse(field(row, FROM), Values::id);
            long to = lines.parse(field(row, TO), Values::id);
            DirectionColumns.Ways ways =
                    directions.of(row, table.has(DirectionColumns.CHOSEN) ? field(row, DirectionColumns.CHOSEN) : "");
            if (table.has(BACK)) addWithTwoCosts(from, to, row, ways);
            else
                add(
                        from,
                        to,
                        table.has(Field.WEIGHT)
                                ? lines.parse(field(row, Field.WEIGHT), Values::weight)
                                : BigDecimal.ONE,
                        ways);
        }
        table.noticeUnused(directions::isUsed);
        addWaysBack();
        return graph.toGraph(lines.name(), notices);
    }

    private String field(Table.Row row, Field field) {
        return row.fields().get(fields.indexOf(field));
    }

    private void add(long from, long to, BigDecimal weight, DirectionColumns.Ways ways) throws BadInput {
        if (ways == DirectionColumns.Ways.BOTH) twoWay.add(graph.size());
        if (ways == DirectionColumns.Ways.BACKWARD) graph.add(to, from, weight, lines);
        else graph.add(from, to, weight, lines);
    }

    private void addWithTwoCosts(long from, long to, Table.Row row, DirectionColumns.Ways ways) throws BadInput {
        String forth = field(row, Field.WEIGHT);
        String back = field(row, BACK);
        if (back.isEmpty()) throw lines.error("the row has no reverse_cost; write -1 where there is no way back");
        boolean goesForth = !isNegative(forth) && ways != DirectionColumns.Ways.BACKWARD;
        if (goesForth) graph.add(from, to, lines.parse(forth, Values::weight), lines);
        else LongStream.of(from, to).forEach(graph::addNode);
        if (!isNegative(back) && ways != DirectionColumns.Ways.FORWARD)
            graph.add(to, from, lines.parse(back, Values::weight), lines);
    }

    /** In a table with both directions, that means no arc. */
    private static boolean isNegative(String cost) {
        return Decimals.isNumber(cost) && cost.matches("[-\u2212][^eE]*[1-9].*");
    }

    /** OSMnx has a row for each direction of a two-way street, perhaps with a time of its own. Other programs have one for both. */
    private void addWaysBack() throws BadInput {
        if (twoWay.isEmpty()) return;
        if (graph.isSymmetric(twoWay)) {
            lines.summary("each two-way row has another for its way back, so each row is one arc");
            return;
        }
        for (int i = 0; i < twoWay.size(); i++) graph.addReverse(twoWay.getInt(i), lines);
        lines.summary(twoWay.size() == 1 ? "1 row is an arc each way" : twoWay.size() + " rows are an arc each way");
    }
}
