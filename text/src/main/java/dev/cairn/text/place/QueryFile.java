package dev.cairn.text.place;

import dev.cairn.runtime.Heading;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import dev.cairn.text.table.Scenario;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pairs in a table or in a Moving AI scenario file, one at a time. */
public final class QueryFile {
    private final Lines lines;
    private final Notation notation;

    private final @Nullable Table table;
    private final int fromHeadings;
    private final int toHeadings;
    private boolean statesLengths;

    /**
     * One query.
     *
     * @param fields both places as the file wrote them
     * @param statedLength what a scenario file says the length is, or the empty string
     */
    public record Pair(Place from, Place to, List<String> fields, List<String> extras, String statedLength) {
        /** The same with these headings where it has none. */
        public Pair orFacing(@Nullable Heading first, @Nullable Heading last) {
            return new Pair(
                    from.heading() == null ? from.facing(first) : from,
                    to.heading() == null ? to.facing(last) : to,
                    fields,
                    extras,
                    statedLength);
        }
    }

    public QueryFile(Lines lines, Notation notation) throws IOException {
        this.lines = lines;
        this.notation = notation;
        table = Scenario.begins(lines) ? null : Table.open(lines, notation.queryFields());
        fromHeadings = headingColumn("from_heading");
        toHeadings = headingColumn("to_heading");
        if (table == null
                && !(notation instanceof NodeNotation nodes && nodes.index().isGrid() && nodes.world() == null))
            throw lines.error("a scenario file names cells by column and row, but here a query is "
                    + String.join(" ", notation.columns()));
    }

    /** Such a column also passes through, as any other does. Off a grid that is all. */
    private int headingColumn(String name) {
        int column = table == null ? -1 : table.extraNamed(name);
        if (column < 0
                || (notation instanceof NodeNotation nodes && nodes.index().isGrid())) return column;
        lines.notice("the column " + name + " has no effect: headings are for grids");
        return -1;
    }

    private @Nullable Heading heading(List<String> extras, int column, Setting setting) {
        return column < 0 ? null : notation.heading(extras.get(column), setting);
    }

    public List<String> extraNames() {
        return table == null ? List.of() : table.extraNames();
    }

    /** Whether the next pair has probably arrived. */
    public boolean ready() throws IOException {
        return lines.ready();
    }

    @Nullable
    public Pair next() throws IOException {
        if (table == null) {
            Scenario scenario = Scenario.next(lines);
            if (scenario == null) return null;
            // Otherwise a line that has lost a coordinate would pass, with its length for the last one.
            if (statesLengths && scenario.statedLength().isEmpty())
                throw lines.error("the scenario has one number fewer than those above");
            statesLengths |= !scenario.statedLength().isEmpty();
            return pair(scenario.cells(), List.of(), scenario.statedLength());
        }
        Table.Row row = table.next();
        return row == null ? null : pair(row.fields(), row.extras(), "");
    }

    private Pair pair(List<String> fields, List<String> extras, String statedLength) throws BadInput {
        int half = fields.size() / 2;
        try {
            return new Pair(
                    notation.place(fields.subList(0, half)).facing(heading(extras, fromHeadings, Setting.FROM_HEADING)),
                    notation.place(fields.subList(half, fields.size()))
                            .facing(heading(extras, toHeadings, Setting.TO_HEADING)),
                    fields.stream().map(field -> field.replace(',', '.')).toList(),
                    extras,
                    statedLength);
        } catch (NumberFormatException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }
}
