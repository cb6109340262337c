package dev.cairn.text.table;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of arcs that say which ways a row may be travelled, such as {@code oneway} or {@code directed}. None is ever passed over. */
public final class DirectionColumns {
    /** The field by which a user names such a column, or says that there is none. A table has it only then. */
    private static final Field CHOSEN = Field.text("oneway");

    /** Which arcs a row stands for. */
    public enum Ways {
        UNSAID,
        FORWARD,
        BACKWARD,
        BOTH
    }

    /** What the name of a column says that a yes means. */
    private enum Kind {
        ONE_WAY("oneway"),
        DIRECTED("directed"),
        TWO_WAY("undirected bidirectional twoway"),
        /** It has no yes, and might as well hold compass points. */
        DIRECTION("direction dir dirflag"),
        /** Gephi says Directed or Undirected in the column Type. */
        OTHER("");

        private final String keys;

        Kind(String keys) {
            this.keys = keys;
        }

        static Kind of(String name) {
            String key = ColumnName.keyOf(name).replaceFirst("^is", "").replaceFirst("\\(.*", "");
            return Stream.of(values())
                    .filter(kind -> Words.of(kind.keys).contains(key))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private static final Map<Ways, Pattern> WORDS = new EnumMap<>(Map.of(
            Ways.FORWARD, Pattern.compile("directed|forward|oneway|indirection"),
            Ways.BACKWARD, Pattern.compile("backward|reversed?|inoppositedirection"),
            Ways.BOTH, Pattern.compile("undirected|mutual|both(directions|ways)?|bidirectional|twoway")));

    /** PostgreSQL writes t and f. Capitals are refused: they are truth in R, but "to" and "from" in some maps. */
    private static final Pattern YES = Pattern.compile("t|(?i:true|yes|y|1([.,]0+)?)");

    private static final Pattern NO = Pattern.compile("f|(?i:false|no|n|0([.,]0+)?)");
    private static final Pattern AGAINST = Pattern.compile("-1([.,]0+)?");
    private static final Pattern NOTHING = Pattern.compile("(?i)|none|nan|na|<na>|null|alternating");
    private static final Pattern CODE = Pattern.compile("(?i)-?\\d([.,]0+)?|[bft]|ft|tf");

    private final Table table;
    private final Lines lines;
    private final boolean hasTwoCosts;
    private final List<Column> columns = new ArrayList<>();
    private final int junction;
    private final Ways usual;

    private static final class Column {
        final String name;
        final Kind kind;
        final Function<Table.Row, String> cell;
        boolean hasSpoken;
        boolean hasOnlyCodes = true;

        /** The first value that told no direction. */
        @Nullable
        BadInput doubt;

        Column(String name, Kind kind, Function<Table.Row, String> cell) {
            this.name = name;
            this.kind = kind;
            this.cell = cell;
        }
    }

    /** Some fields, and the one that the user may have named. Open the table with these. */
    public static List<Field> after(List<Field> fields, Lines lines) {
        return Stream.concat(
                        fields.stream(),
                        Stream.of(CHOSEN).filter(chosen -> lines.columns().has(chosen.name())))
                .toList();
    }

    /** Where each row has a cost for each way, a value that tells no direction leaves it to those. */
    public DirectionColumns(Table table, Lines lines, boolean hasTwoCosts) {
        this.table = table;
        this.lines = lines;
        this.hasTwoCosts = hasTwoCosts;
        junction = table.extraNamed("junction");
        boolean isDecided = lines.columns().has(CHOSEN.name());
        if (table.has(CHOSEN)) {
            Kind named = Kind.of(table.nameOf(CHOSEN));
            columns.add(new Column(
                    CHOSEN.name(),
                    named == Kind.TWO_WAY ? named : Kind.ONE_WAY,
                    row -> row.fields().get(row.fields().size() - 1)));
        }
        List<String> names = isDecided ? List.of() : table.extraNames();
        IntStream.range(0, names.size())
                .forEach(i -> columns.add(new Column(
                        names.get(i),
                        Kind.of(names.get(i)),
                        row -> row.extras().get(i).strip())));
        // SNAP says so in its first comment.
        usual = !isDecided && table.titles().stream().anyMatch(title -> title.matches("(?i)\\W*undirected graph\\b.*"))
                ? Ways.BOTH
                : Ways.UNSAID;
    }

    static boolean tellsDirection(String name) {
        return Kind.of(name) != Kind.OTHER;
    }

    /** Whether they speak of streets, which a table may list once or once for each direction. */
    public boolean areOfStreets() {
        return columns.stream().anyMatch(column -> column.kind == Kind.ONE_WAY);
    }

    public Ways of(Table.Row row) throws BadInput {
        Ways ways = Ways.UNSAID;
        for (Column column : columns) {
            Ways said = read(column, column.cell.apply(row), row);
            if (said == Ways.UNSAID) continue;
            column.hasSpoken = true;
            // Beside two costs, only what closes a direction adds anything.
            if (hasTwoCosts && (said == Ways.BOTH || column.kind == Kind.DIRECTED)) continue;
            if (ways != Ways.UNSAID && said != ways)
                throw refusal("the column " + BadInput.quote(column.name)
                        + " gives the row another direction than one before it");
            ways = said;
        }
        return ways == Ways.UNSAID ? usual : ways;
    }

    /** Call it after the last row. It refuses a column that was about directions after all, and says which others are passed over. */
    public void finish() throws BadInput {
        for (Column column : columns) {
            if (column.doubt != null && (column.hasSpoken || column.hasOnlyCodes)) throw column.doubt;
        }
        table.noticeUnused(name -> columns.stream()
                .anyMatch(column -> column.name.equals(name)
                        && (column.hasSpoken || (column.kind != Kind.DIRECTION && column.kind != Kind.OTHER))));
    }

    private Ways read(Column column, String value, Table.Row row) throws BadInput {
        Kind kind = column.kind;
        if (kind == Kind.OTHER)
            return value.equalsIgnoreCase("undirected")
                            || (value.equalsIgnoreCase("mutual") && column.name.equalsIgnoreCase("type"))
                    ? Ways.BOTH
                    : Ways.UNSAID;
        Ways ways = kind == Kind.DIRECTION ? Ways.UNSAID : ofTruth(kind, value, row);
        if (ways == Ways.UNSAID) ways = inWords(ColumnName.keyOf(value));
        if (ways != Ways.UNSAID || hasTwoCosts || (kind == Kind.DIRECTION && value.isEmpty())) return ways;
        if (column.doubt == null)
            column.doubt = refusal("the column " + BadInput.quote(column.name) + " has " + BadInput.quote(value)
                    + ", which does not tell a direction; write forward, backward or both");
        if (kind != Kind.DIRECTION) throw column.doubt;
        column.hasOnlyCodes &= CODE.matcher(value).matches();
        return ways;
    }

    private static Ways inWords(String key) {
        return WORDS.entrySet().stream()
                .filter(word -> word.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Ways.UNSAID);
    }

    private Ways ofTruth(Kind kind, String value, Table.Row row) {
        if (YES.matcher(value).matches()) return kind == Kind.TWO_WAY ? Ways.BOTH : Ways.FORWARD;
        if (NO.matcher(value).matches()) return kind == Kind.TWO_WAY ? Ways.FORWARD : Ways.BOTH;
        if (kind != Kind.ONE_WAY) return Ways.UNSAID;
        if (AGAINST.matcher(value).matches()) return Ways.BACKWARD;
        if (!NOTHING.matcher(value).matches()) return Ways.UNSAID;
        // As in OpenStreetMap, a street with no word on it is two-way, but for a roundabout.
        return junction >= 0 && row.extras().get(junction).matches("roundabout|circular") ? Ways.FORWARD : Ways.BOTH;
    }

    private BadInput refusal(String cause) {
        return new BadInput(
                lines.where(),
                cause + "; or have each row be one arc",
                Setting.COLUMNS.suchAs(CHOSEN.name() + "=" + ChosenColumns.NO_COLUMN));
    }
}
