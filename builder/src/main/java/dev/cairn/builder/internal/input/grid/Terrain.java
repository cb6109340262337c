package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.tiled.TiledMap;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.number.Decimals;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What each character or number of a map costs. */
public final class Terrain {
    private static final int UNKNOWN = -1;

    private final Map<String, Integer> changes;
    private final int[] costs = new int[Character.MAX_VALUE + 1];

    /** The usual characters, with some costs changed or added. A key is a character or a whole number. */
    public Terrain(Map<String, Integer> changes) {
        this.changes = new TreeMap<>(changes);
        Arrays.fill(costs, UNKNOWN);
        ".GS ".chars().forEach(open -> costs[open] = 1);
        "@OTW#".chars().forEach(blocked -> costs[blocked] = CellGrid.BLOCKED);
        changes.forEach((key, cost) -> {
            if (key.length() == 1) costs[key.charAt(0)] = cost;
        });
    }

    public Map<String, Integer> changes() {
        return changes;
    }

    public Terrain with(Map<String, Integer> more) {
        Map<String, Integer> all = new TreeMap<>(changes);
        all.putAll(more);
        return new Terrain(all);
    }

    /** In a grid of numbers, 0 is open and 1 is blocked unless the user says otherwise. */
    Terrain forNumbers() {
        return new Terrain(Map.of("0", 1, "1", CellGrid.BLOCKED)).with(changes);
    }

    /** Whether it is for Tiled's CSV, where -1 is an empty cell and any other number a tile, 0 included. */
    boolean isOfTiles() {
        return opensMinusOne() && changes.getOrDefault("0", 1) == CellGrid.BLOCKED;
    }

    boolean opensMinusOne() {
        return changes.getOrDefault("-1", CellGrid.BLOCKED) != CellGrid.BLOCKED;
    }

    boolean knows(char symbol) {
        return costs[symbol] != UNKNOWN;
    }

    boolean isOpen(char symbol) {
        return costs[symbol] > CellGrid.BLOCKED;
    }

    /** Turns the start of a line into a row of costs. */
    void translate(CharSequence line, byte[] row, String where) throws BadInput {
        for (int x = 0; x < row.length; x++) {
            int cost = costs[line.charAt(x)];
            if (cost == UNKNOWN) throw unknown("", String.valueOf(line.charAt(x)), x, where);
            row[x] = (byte) cost;
        }
    }

    /** The cost of a cell of a table: one character, a whole number in any form, or true for 1 and false for 0. */
    int costOf(String cell, int x, String where) throws BadInput {
        if (cell.length() == 1 && knows(cell.charAt(0))) return costs[cell.charAt(0)];
        String key;
        try {
            key = isTruth(cell) ? (Boolean.parseBoolean(cell) ? "1" : "0") : String.valueOf(Decimals.parseWhole(cell));
        } catch (NumberFormatException e) {
            throw new BadInput(
                    where,
                    "the cell at x = " + x + " is " + BadInput.quote(cell)
                            + ", but must be a whole number, such as 0 or 1");
        }
        Integer cost = changes.get(key);
        if (cost == null && isOfTiles())
            cost = changes.getOrDefault(String.valueOf(Long.parseLong(key) & TiledMap.TILE_BITS), CellGrid.BLOCKED);
        if (cost == null) throw unknown("", key, x, where);
        return cost;
    }

    static boolean isTruth(String cell) {
        return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
    }

    static BadInput unknown(String remark, String key, int x, String where) {
        if (Character.isISOControl(key.charAt(0)))
            return new BadInput(where, "the row has the control character " + (int) key.charAt(0) + " at x = " + x);
        return new BadInput(
                where,
                "unknown terrain '" + key + "' at x = " + x + remark + "; give it a cost, or 0 to block it",
                Setting.COST.suchAs(key + "=1"));
    }
}
