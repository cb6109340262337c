package dev.cairn.builder.internal.input.graph;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.Words;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Table;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of an edge list that say which ways a row may be travelled, such as {@code oneway} or {@code directed}. None is ever passed over. */
final class DirectionColumns {
    /** The field by which a user names such a column, or says that there is none. */
    static final Field CHOSEN = Field.text("oneway");

    enum Ways {
        UNSAID,
        FORWARD,
        BACKWARD,
        BOTH
    }

    /** What the name of a column says that a yes means. */
    private enum Kind {
        ONE_WAY("oneway isoneway"),
        DIRECTED("directed isdirected"),
        TWO_WAY("undirected bidirectional twoway"),
        /** It has no yes, and might as well hold a compass point. */
        DIRECTION("direction dir"),
        /** Gephi says Directed or Undirected in the column Type. */
        OTHER("");

        private final String keys;

        Kind(String keys) {
            this.keys = keys;
        }

        static Kind of(String name) {
            String key = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
            return Stream.of(values())
                    .filter(kind -> Words.of(kind.keys).contains(key))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private static final Map<String, Ways> WORDS = Map.of(
            "directed",
            Ways.FORWARD,
            "forward",
            Ways.FORWARD,
            "oneway",
            Ways.FORWARD,
            "backward",
            Ways.BACKWARD,
            "reverse",
            Ways.BACKWARD,
            "reversed",
            Ways.BACKWARD,
            "undirected",
            Ways.BOTH,
            "both",
            Ways.BOTH,
            "bidirectional",
            Ways.BOTH,
            "twoway",
            Ways.BOTH);

    /** PostgreSQL writes t and f. As capitals they mean "to" and "from" in some maps, and truth in R. */
    private static final Pattern YES = Pattern.compile("t|(?i:true|yes|y|1([.,]0+)?)");

    private static final Pattern NO = Pattern.compile("f|(?i:false|no|n|0([.,]0+)?)");
    private static final Pattern AGAINST = Pattern.compile("-1([.,]0+)?");
    private static final Pattern NOTHING = Pattern.compile("(?i)|none|nan|na|<na>|null|alternating");
    private static final Pattern CODE = Pattern.compile("(?i)-?\\d([.,]0+)?|[bft]|ft|tf");

    private final Lines lines;
    private final List<String> names;
    private final List<Kind> kinds;
    private final boolean hasChosen;
    private final boolean hasTwoCosts;
    private final int junction;
    private final Ways usual;
    private final BitSet used = new BitSet();

    /** Where each row has a cost for each way, those decide whatever these columns leave open. */
    DirectionColumns(Table table, Lines lines, boolean hasTwoCosts) {
        this.lines = lines;
        this.hasTwoCosts = hasTwoCosts;
        boolean isDecided = lines.columns().has(CHOSEN.name());
        hasChosen = table.has(CHOSEN);
        names = table.extraNames();
        kinds = isDecided ? List.of() : names.stream().map(Kind::of).toList();
        for (int column = 0; column < kinds.size(); column++)
            used.set(column, kinds.get(column) != Kind.DIRECTION && kinds.get(column) != Kind.OTHER);
        junction = table.extraNamed("junction");
        // SNAP says so in its first comment.
        usual = !isDecided && table.titles().stream().anyMatch(title -> title.matches("(?i)\\W*undirected graph\\b.*"))
                ? Ways.BOTH
                : Ways.UNSAID;
    }

    /** @param chosen the row's cell in the column that the user has named, if any */
    Ways of(Table.Row row, String chosen) throws BadInput {
        Ways ways = hasChosen ? read(Kind.ONE_WAY, CHOSEN.name(), chosen, row) : Ways.UNSAID;
        for (int column = 0; column < kinds.size(); column++) {
            Ways said = read(
                    kinds.get(column),
                    names.get(column),
                    row.extras().get(column).strip(),
                    row);
            if (said == Ways.UNSAID) continue;
            used.set(column);
            if (ways == Ways.UNSAID || (ways == Ways.BOTH && hasTwoCosts)) ways = said;
            else if (said != ways && !(said == Ways.BOTH && hasTwoCosts))
                throw refusal("the column " + BadInput.quote(names.get(column))
                        + " gives the row another direction than one before it");
        }
        return ways == Ways.UNSAID ? usual : ways;
    }

    /** Whether one of the table's other columns has had an effect. */
    boolean isUsed(int column) {
        return used.get(column);
    }

    private Ways read(Kind kind, String name, String value, Table.Row row) throws BadInput {
        if (kind == Kind.OTHER) return value.equalsIgnoreCase("undirected") ? Ways.BOTH : Ways.UNSAID;
        Ways inWords = WORDS.get(value.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", ""));
        if (inWords != null) return inWords;
        if (kind == Kind.DIRECTION) {
            if (!CODE.matcher(value).matches()) return Ways.UNSAID;
        } else if (YES.matcher(value).matches()) return kind == Kind.TWO_WAY ? Ways.BOTH : Ways.FORWARD;
        else if (NO.matcher(value).matches()) return kind == Kind.TWO_WAY ? Ways.FORWARD : Ways.BOTH;
        else if (kind == Kind.ONE_WAY && AGAINST.matcher(value).matches()) return Ways.BACKWARD;
        else if (kind == Kind.ONE_WAY && NOTHING.matcher(value).matches())
            return isRoundabout(row) ? Ways.FORWARD : Ways.BOTH;
        if (hasTwoCosts) return Ways.UNSAID;
        throw refusal("the column " + BadInput.quote(name) + " has " + BadInput.quote(value)
                + ", which does not tell a direction; write forward, backward or both");
    }

    /** As in OpenStreetMap, a street with no word on it is two-way, but for a roundabout. */
    private boolean isRoundabout(Table.Row row) {
        return junction >= 0 && row.extras().get(junction).matches("roundabout|circular");
    }

    private BadInput refusal(String cause) {
        return new BadInput(
                lines.where(),
                cause + "; or have each row be one arc",
                Setting.COLUMNS.suchAs(CHOSEN.name() + "=" + ChosenColumns.NO_COLUMN));
    }
}
