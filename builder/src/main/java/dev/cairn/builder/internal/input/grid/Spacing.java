package dev.cairn.builder.internal.input.grid;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.util.List;

/**
 * Which characters of a bare grid's lines are its cells. A space is open ground only where it cannot be layout.
 *
 * @param first the position of the first cell
 * @param stride 2 where a filler follows each cell
 * @param isGround whether spaces are cells, also at the ends of a line
 */
record Spacing(int first, int stride, boolean isGround) {
    private static final String FILLERS = " \t,;";

    /** Decides from the first rows, none of which is blank. */
    static Spacing of(List<Lines.Line> sample, Terrain terrain, Lines lines) throws BadInput {
        if (terrain.changes().containsKey(" ")) return new Spacing(0, 1, true);
        List<String> rows = sample.stream().map(Lines.Line::text).toList();
        long line = sample.get(0).number();
        boolean hasOtherGround =
                rows.stream().flatMapToInt(String::chars).anyMatch(c -> c != ' ' && terrain.isOpen((char) c));
        int indent = rows.stream()
                .mapToInt(row -> row.length() - row.stripLeading().length())
                .min()
                .orElse(0);
        Spacing spaced = new Spacing(indent, 2, false);
        if (rows.stream().allMatch(row -> spaced.fits(row, terrain))
                && rows.stream().anyMatch(row -> row.strip().length() > 2)) {
            if (hasOtherGround || rows.stream().noneMatch(row -> row.strip().contains(" "))) {
                lines.notice(line, "every other character only sets the cells apart, so it is not read as a cell");
                return spaced;
            }
            throw new BadInput(
                    lines.where(line),
                    "every other character is a space, which could be open ground or only set the cells apart; use . for ground, or give the space a cost",
                    Setting.COST.suchAs("' =1'"));
        }
        int width = rows.get(0).strip().length();
        boolean hasSpaces = rows.stream()
                .anyMatch(row -> row.stripTrailing().length() != indent + width
                        || row.stripTrailing().indexOf(' ', indent) >= 0);
        if (hasSpaces || !hasOtherGround) return new Spacing(0, 1, true);
        if (rows.get(0).length() > width) lines.notice(line, "the spaces round the rows are not read as cells");
        return new Spacing(indent, 1, false);
    }

    /** Whether a line has only layout where this expects it. */
    boolean fits(String line, Terrain terrain) {
        if (!line.substring(0, Math.min(first, line.length())).isBlank()) return false;
        for (int i = first + 1, end = line.stripTrailing().length(); stride > 1 && i < end; i += stride) {
            char filler = line.charAt(i);
            if (FILLERS.indexOf(filler) < 0 || (filler != ' ' && terrain.knows(filler))) return false;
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
