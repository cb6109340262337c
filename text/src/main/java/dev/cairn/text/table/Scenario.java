package dev.cairn.text.table;

import dev.cairn.text.io.Lines;
import dev.cairn.text.io.Words;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One query of a Moving AI scenario file. Its line is a bucket, a map's name, its width and height, both cells, and in
 * most dialects a length.
 *
 * @param cells from x, from y, to x and to y, as the file wrote them
 * @param statedLength the same, or the empty string
 */
public record Scenario(List<String> cells, String statedLength) {
    /** Whether the lines are those of a scenario file. It takes the version, if they begin with one, and nothing else. */
    public static boolean begins(Lines lines) throws IOException {
        String first = lines.nextFilled();
        if (first == null) return false;
        if (first.matches("(?i)\\s*version\\s+[\\d.]+\\s*")) return true;
        lines.unread(first);
        return first.matches("\\s*\\d+\\s+\\S*[^\\d\\s]\\S*(\\s+\\d+){6}(\\s+[\\d.]+)?\\s*");
    }

    /** The next query, or null at the end. */
    public static @Nullable Scenario next(Lines lines) throws IOException {
        String line = lines.nextFilled();
        if (line == null) return null;
        List<String> words = Words.of(line);
        int numbers = 0;
        while (numbers < Math.min(7, words.size() - 2) && isNumber(words.get(words.size() - 1 - numbers))) numbers++;
        if (numbers < 6)
            throw lines.error("a scenario is: bucket, map, width, height, from x, from y, to x, to y, length");
        int cells = words.size() - numbers + 2;
        return new Scenario(words.subList(cells, cells + 4), numbers == 7 ? words.get(cells + 4) : "");
    }

    private static boolean isNumber(String word) {
        return word.chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == '-');
    }
}
