package dev.cairn.builder.internal.read;

import dev.cairn.builder.internal.map.CellGrid;
import dev.cairn.builder.internal.text.BadInput;
import dev.cairn.builder.internal.text.Lines;
import java.util.Arrays;
import java.util.Map;

/** What each character of a text map costs. */
public final class Terrain {
    private static final int UNKNOWN = -1;

    private final int[] costs = new int[Character.MAX_VALUE + 1];

    /** The usual characters, with some costs changed or added. */
    public Terrain(Map<Character, Integer> changes) {
        Arrays.fill(costs, UNKNOWN);
        ".GS ".chars().forEach(open -> costs[open] = 1);
        "@OTW#".chars().forEach(blocked -> costs[blocked] = CellGrid.BLOCKED);
        changes.forEach((symbol, cost) -> costs[symbol] = cost);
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
