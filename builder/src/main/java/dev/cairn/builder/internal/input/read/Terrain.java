package dev.cairn.builder.internal.input.read;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What each character of a text map costs. */
public final class Terrain {

    private static final int UNKNOWN = -1;
    private static final Pattern COST = Pattern.compile("\\G(?:^|, ??)(.)=(\\d{1,9})");

    private final Map<Character, Integer> changes;

    private final int[] costs = new int[Character.MAX_VALUE + 1];

    /** The usual characters, with some costs changed or added. */
    public Terrain(Map<Character, Integer> changes) {
        this.changes = new TreeMap<>(changes);
        Arrays.fill(costs, UNKNOWN);
        ".GS ".chars().forEach(open -> costs[open] = 1);
        "@OTW#".chars().forEach(blocked -> costs[blocked] = CellGrid.BLOCKED);
        changes.forEach((symbol, cost) -> costs[symbol] = cost);
    }

    /** Reads a list such as {@code S=3,W=10}. */
    public static Terrain parse(String list) {
        Map<Character, Integer> changes = new TreeMap<>();
        int end = 0;
        for (Matcher cost = COST.matcher(list); cost.find(); end = cost.end())
            changes.put(cost.group(1).charAt(0), Integer.valueOf(cost.group(2)));
        if (end < list.length())
            throw new IllegalArgumentException("--cost is a list such as S=3,W=10, not '" + list + "'");
        return new Terrain(changes);
    }

    public Map<Character, Integer> changes() {
        return changes;
    }

    public Terrain with(Map<Character, Integer> more) {
        Map<Character, Integer> all = new TreeMap<>(changes);
        all.putAll(more);
        return new Terrain(all);
    }

    boolean knows(char symbol) {
        return costs[symbol] != UNKNOWN;
    }

    /** Turns the start of the line that was read last into a row of costs. */
    void translate(String line, byte[] row, Lines lines) throws BadInput {
        for (int x = 0; x < row.length; x++) {
            int cost = costs[line.charAt(x)];
            if (cost == UNKNOWN) throw lines.error(unknown(line.charAt(x), x));
            row[x] = (byte) cost;
        }
    }

    private static String unknown(char symbol, int x) {
        String where = " at x = " + x;
        if (Character.isISOControl(symbol)) return "the row has the control character " + (int) symbol + where;
        return "unknown terrain '" + symbol + "'" + where + "; give it a cost with --cost " + symbol
                + "=1, or block it with --cost " + symbol + "=0";
    }
}
