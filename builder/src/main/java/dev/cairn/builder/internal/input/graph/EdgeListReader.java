package dev.cairn.builder.internal.input.graph;

import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.util.List;

/** Reads a graph as a table with a row for each arc, and perhaps a cost for the way back, as pgRouting has it. */
public final class EdgeListReader {

    private static final Field BACK =
            Field.WEIGHT.as(Role.REVERSE).named("reverse_cost").optional();

    private EdgeListReader() {}

    public static InputGraph read(Lines lines) throws IOException {
        Table table = Table.openAlone(lines, List.of(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.WEIGHT, BACK));
        NamedArcs graph = new NamedArcs();
        for (Table.Row row; (row = table.next()) != null; ) {
            if (row.extras().stream().anyMatch("undirected"::equalsIgnoreCase) && !table.has(BACK))
                throw lines.error(
                        "the row is marked as undirected, but a row is an arc in one direction; add the column reverse_cost");
            long from = lines.parse(row.fields().get(0), Values::id);
            long to = lines.parse(row.fields().get(1), Values::id);
            String back = row.fields().get(3);
            if (table.has(BACK) && back.isEmpty())
                throw lines.error("the row has no reverse_cost; write -1 where there is no way back");
            if (table.has(BACK) && isNegative(row.fields().get(2))) {
                graph.addNode(from);
                graph.addNode(to);
            } else {
                graph.add(from, to, lines.parse(row.fields().get(2), Values::weight), lines);
            }
            if (table.has(BACK) && !isNegative(back)) graph.add(to, from, lines.parse(back, Values::weight), lines);
        }
        return graph.toGraph(lines.name());
    }

    /** In a table with both directions, that means no arc. */
    private static boolean isNegative(String cost) {
        return Decimals.isNumber(cost) && cost.matches("[-\u2212][^eE]*[1-9].*");
    }
}
