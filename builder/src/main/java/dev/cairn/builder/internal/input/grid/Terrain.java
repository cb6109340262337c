package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What each character of a text map costs. */
public final class Terrain {

    private static final int UNKNOWN = -1;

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
            if (cost == UNKNOWN) throw unknown(line.charAt(x), x, lines);
            row[x] = (byte) cost;
        }
    }

    private static BadInput unknown(char symbol, int x, Lines lines) {
        if (Character.isISOControl(symbol))
            return lines.error("the row has the control character " + (int) symbol + " at x = " + x);
        return new BadInput(
                lines.where(),
                "unknown terrain '" + symbol + "' at x = " + x + "; give it a cost, or 0 to block it",
                Setting.COST.suchAs(symbol + "=1"));
    }
}
