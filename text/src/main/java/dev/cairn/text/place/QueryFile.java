package dev.cairn.text.place;

import dev.cairn.runtime.Heading;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import dev.cairn.text.table.Scenario;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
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

    /** The columns of headings pass through as any other does, and are read only for a caller that counts turns. */
    public QueryFile(Lines lines, Notation notation, boolean countsTurns) throws IOException {
        this.lines = lines;
        this.notation = notation;
        table = lines.columns().isEmpty() && Scenario.begins(lines) ? null : Table.open(lines, notation.queryFields());
        boolean readsHeadings = countsTurns
                && notation instanceof NodeNotation cells
                && cells.index().isGrid();
        fromHeadings = table != null && readsHeadings ? table.extraNamed("from_heading") : -1;
        toHeadings = table != null && readsHeadings ? table.extraNamed("to_heading") : -1;
        if (countsTurns) noteUnreadHeadings();
        if (table == null
                && !(notation instanceof NodeNotation nodes && nodes.index().isGrid() && nodes.world() == null))
            throw lines.error("a scenario file names cells by column and row, but here a query is "
                    + String.join(" ", notation.columns()));
    }

    private void noteUnreadHeadings() {
        for (int column = 0; column < extraNames().size(); column++) {
            String name = extraNames().get(column);
            if (column != fromHeadings
                    && column != toHeadings
                    && name.toLowerCase(Locale.ROOT).contains("heading"))
                lines.notice("the column " + BadInput.quote(name)
                        + " has no effect: only from_heading and to_heading count, on a grid");
        }
    }

    private @Nullable Heading heading(List<String> extras, int column) {
        return column < 0 ? null : notation.heading(extras.get(column), Setting.KIND);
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
                    notation.place(fields.subList(0, half)).facing(heading(extras, fromHeadings)),
                    notation.place(fields.subList(half, fields.size())).facing(heading(extras, toHeadings)),
                    fields.stream().map(field -> field.replace(',', '.')).toList(),
                    extras,
                    statedLength);
        } catch (NumberFormatException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        } catch (BadSetting e) {
            throw new BadSetting(Setting.KIND.suchAs("turns"), lines.where() + ": " + e.getMessage());
        }
    }
}
