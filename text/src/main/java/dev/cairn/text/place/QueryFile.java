package dev.cairn.text.place;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.Words;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pairs in a table or in a Moving AI scenario file, one at a time. */
public final class QueryFile {
    private final Lines lines;
    private final Notation notation;
    private final List<String> columns;
    private final @Nullable Table table;

    /**
     * One query.
     *
     * @param fields both places as the file wrote them
     * @param statedLength what a scenario file says the length is, or the empty string
     */
    public record Pair(Place from, Place to, List<String> fields, List<String> extras, String statedLength) {}

    public QueryFile(Lines lines, Notation notation) throws IOException {
        this.lines = lines;
        this.notation = notation;
        columns = notation.columns();
        table = takeScenarioHeader() ? null : Table.open(lines, columns);
    }

    private boolean takeScenarioHeader() throws IOException {
        String first = lines.nextFilled();
        if (first == null) return false;
        boolean hasVersion = first.matches("(?i)\\s*version\\s+[\\d.]+\\s*");
        boolean isScenario =
                hasVersion || first.matches("\\s*\\d+\\s+\\S*[^\\d\\s]\\S*(\\s+\\d+){6}(\\s+[\\d.]+)?\\s*");
        if (isScenario
                && !(notation instanceof NodeNotation nodes && nodes.index().isGrid() && nodes.world() == null))
            throw lines.error(
                    "a scenario file names cells by column and row, but here a query is " + String.join(" ", columns));
        if (!hasVersion) lines.unread(first);
        return isScenario;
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
        if (table == null) return nextScenario();
        Table.Row row = table.next();
        return row == null ? null : pair(row.fields(), row.extras(), "");
    }

    /** A line is a bucket, a map's name, its width and height, both cells, and in most dialects a length. */
    private @Nullable Pair nextScenario() throws IOException {
        String line = lines.nextFilled();
        if (line == null) return null;
        List<String> words = Words.of(line);
        int numbers = 0;
        while (numbers < Math.min(7, words.size() - 2) && isNumber(words.get(words.size() - 1 - numbers))) numbers++;
        if (numbers < 6)
            throw lines.error("a scenario is: bucket, map, width, height, from x, from y, to x, to y, length");
        int cells = words.size() - numbers + 2;
        return pair(words.subList(cells, cells + 4), List.of(), numbers == 7 ? words.get(cells + 4) : "");
    }

    private static boolean isNumber(String word) {
        return word.chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == '-');
    }

    private Pair pair(List<String> fields, List<String> extras, String statedLength) throws BadInput {
        int half = fields.size() / 2;
        try {
            return new Pair(
                    notation.place(fields.subList(0, half)),
                    notation.place(fields.subList(half, fields.size())),
                    fields.stream().map(field -> field.replace(',', '.')).toList(),
                    extras,
                    statedLength);
        } catch (NumberFormatException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }
}
