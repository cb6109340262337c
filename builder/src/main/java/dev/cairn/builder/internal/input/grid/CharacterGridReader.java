package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads rows of characters or of digits, with no header. A title may stand above. */
public final class CharacterGridReader {
    private static final int LONGEST_TITLE = 5;
    private static final int SAMPLE_CHARACTERS = 1 << 22;

    private CharacterGridReader() {}

    public static CellGrid read(Lines lines, Terrain given) throws IOException {
        List<Lines.Line> ahead = sample(lines);
        List<Lines.Line> filled =
                ahead.stream().filter(line -> !line.text().isBlank()).toList();
        if (ahead.stream().allMatch(line -> line.text().isEmpty())) throw lines.error("the file is empty");
        boolean isDigits = 2
                        * filled.stream()
                                .filter(line -> line.text().strip().chars().allMatch(Character::isDigit))
                                .count()
                > filled.size();
        Terrain terrain = isDigits ? given.forNumbers() : given;

        List<Lines.Line> titles = filled.stream()
                .limit(LONGEST_TITLE)
                .takeWhile(line -> isMostlyUnknown(line.text(), terrain))
                .toList();
        List<Lines.Line> rows = filled.subList(titles.size(), filled.size());
        if (rows.isEmpty() && titles.size() == 1) throw lines.error("this is no map in any format that Cairn reads");
        if (rows.isEmpty() && !titles.isEmpty())
            throw unknownTerrain(titles.get(titles.size() - 1), "", terrain, lines);
        for (Lines.Line title : titles) {
            if (title.text().strip().length() == rows.get(0).text().strip().length()
                    || title.text().length() == rows.get(0).text().length())
                throw unknownTerrain(
                        title, " (a line as wide as the grid is a row, so delete it if it is a title)", terrain, lines);
        }
        titles.forEach(lines::passOver);

        long lastTitle = titles.isEmpty() ? 0 : titles.get(titles.size() - 1).number();
        lines.unread(ahead.stream()
                .dropWhile(line -> line.number() <= lastTitle || line.text().isEmpty())
                .toList());
        if (rows.isEmpty())
            return readRows(
                    lines,
                    terrain,
                    Spacing.NONE,
                    ahead.stream().mapToInt(line -> line.text().length()).max().orElse(0));
        Spacing spacing = Spacing.of(rows, terrain, lines);
        return readRows(
                lines,
                terrain,
                spacing,
                spacing.cells(rows.get(0).text(), spacing.isGround() ? Integer.MAX_VALUE : 0)
                        .length());
    }

    private static List<Lines.Line> sample(Lines lines) throws IOException {
        List<Lines.Line> sample = new ArrayList<>();
        String line;
        for (long size = 0;
                (size < SAMPLE_CHARACTERS || sample.size() <= LONGEST_TITLE)
                        && sample.size() < 1 << 12
                        && (line = lines.next()) != null;
                size += line.length()) sample.add(lines.mark(line));
        return sample;
    }

    private static boolean isMostlyUnknown(String line, Terrain terrain) {
        String symbols = line.replaceAll("[\\s,;]", "");
        return 2 * symbols.chars().filter(c -> !terrain.knows((char) c)).count() > symbols.length();
    }

    /** Names the first character of a line that has no meaning. */
    private static BadInput unknownTerrain(Lines.Line line, String remark, Terrain terrain, Lines lines) {
        int x = 0;
        while (terrain.knows(line.text().charAt(x))) x++;
        return Terrain.unknown(remark, line.text().substring(x, x + 1), x, lines.where(line.number()));
    }

    private static CellGrid readRows(Lines lines, Terrain terrain, Spacing spacing, int width) throws IOException {
        BareRows rows = new BareRows(lines, width);
        for (String line; (line = lines.next()) != null; ) {
            if (line.isBlank()
                    && (spacing.isGround() ? line.length() < width : line.length() != width || line.contains("\t"))) {
                rows.skip(line);
                continue;
            }
            if (line.isBlank() && !spacing.isGround())
                throw new BadInput(
                        lines.where(),
                        "this line of spaces could be blank or a row of open ground; delete it, or give the space a cost",
                        Setting.COST.suchAs("' =1'"));
            if (!spacing.fits(line, terrain)) throw lines.error("the row is not spaced as those above are");
            String cells = spacing.cells(line, width);
            terrain.translate(cells, rows.next(cells.length()), lines.where());
            rows.add();
        }
        return rows.toGrid();
    }
}
