package dev.cairn.builder.internal.input.grid;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.util.List;

/**
 * Which characters of a bare grid's lines are its cells. A space is open ground only where it cannot be layout.
 *
 * @param first the position of the first cell
 * @param stride more than 1 where fillers follow each cell
 * @param isGround whether spaces are cells, also at the ends of a line
 */
record Spacing(int first, int stride, boolean isGround) {
    private static final String FILLERS = " \t,;";
    private static final int WIDEST_STRIDE = 8;

    static final Spacing NONE = new Spacing(0, 1, true);

    /** Decides from the first rows, none of which is blank. */
    static Spacing of(List<Lines.Line> sample, Terrain terrain, Lines lines) throws BadInput {
        if (terrain.changes().containsKey(" ")) return NONE;
        List<String> rows = sample.stream().map(Lines.Line::text).toList();
        long line = sample.get(0).number();
        boolean hasOtherGround =
                rows.stream().flatMapToInt(String::chars).anyMatch(c -> c != ' ' && terrain.isOpen((char) c));
        int indent = rows.stream()
                .mapToInt(row -> row.length() - row.stripLeading().length())
                .min()
                .orElse(0);
        for (int stride = hasOtherGround ? WIDEST_STRIDE : 2; stride > 1; stride--) {
            Spacing spaced = new Spacing(indent, stride, false);
            if (!spaced.describes(rows, terrain, hasOtherGround)) continue;
            if (!hasOtherGround && rows.stream().anyMatch(row -> row.strip().contains(" ")))
                throw new BadInput(
                        lines.where(line),
                        "every other character is a space, which could be open ground or only set the cells apart; use . for ground, or give the space a cost",
                        Setting.COST.suchAs("' =1'"));
            lines.notice(line, "the cells stand " + stride + " characters apart, and what is between them is not read");
            return spaced;
        }
        int width = rows.get(0).strip().length();
        boolean hasSpaces = rows.stream()
                .anyMatch(row -> row.stripTrailing().length() != indent + width
                        || row.stripTrailing().indexOf(' ', indent) >= 0);
        if (hasSpaces && rows.stream().anyMatch(row -> row.contains(".")))
            lines.notice(line, "both . and a space are read as a cell of open ground");
        if (hasSpaces || !hasOtherGround) return NONE;
        if (rows.get(0).length() > width) lines.notice(line, "the spaces round the rows are not read as cells");
        return new Spacing(indent, 1, false);
    }

    /** Where most rows have a cell at every stride and nothing else, the others have slipped, and will be refused. */
    private boolean describes(List<String> rows, Terrain terrain, boolean hasOtherGround) {
        List<String> fitting = rows.stream().filter(row -> fits(row, terrain)).toList();
        long full = fitting.stream()
                .map(row -> cells(row, 0))
                .filter(cells -> cells.length() > 1 && !cells.contains(" "))
                .count();
        if (hasOtherGround && 2 * full > rows.size() && fitting.stream().anyMatch(row -> row.contains(".")))
            return true;
        return fitting.size() == rows.size()
                && (stride == 2 ? rows.stream().anyMatch(row -> row.strip().length() > 2) : full == rows.size());
    }

    /** Whether a line has only layout where this expects it. */
    boolean fits(String line, Terrain terrain) {
        if (!line.substring(0, Math.min(first, line.length())).isBlank()) return false;
        for (int i = first, end = line.stripTrailing().length(); stride > 1 && i < end; i++) {
            char filler = line.charAt(i);
            boolean isFiller = FILLERS.indexOf(filler) >= 0 && (filler == ' ' || !terrain.knows(filler));
            if ((i - first) % stride != 0 && !isFiller) return false;
        }
        return true;
    }

    /** The cells of a line that {@link #fits}. Spaces at its end count up to a width. */
    String cells(String line, int width) {
        StringBuilder cells = new StringBuilder();
        int end = line.stripTrailing().length();
        for (int i = first; i < end || (i < line.length() && cells.length() < width); i += stride)
            cells.append(line.charAt(i));
        return cells.toString();
    }
}
