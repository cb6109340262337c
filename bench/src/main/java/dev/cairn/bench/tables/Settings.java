package dev.cairn.bench.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The command line of the program that prints the papers' tables.
 *
 * @param side of the generated grids in Storandt's Table 1
 * @param boxes the greatest percentage of exact bounding boxes that is worth the wait
 */
public record Settings(
        Path folder, List<String> tables, int mapsPerGroup, int queries, Duration timing, int side, int boxes) {
    public static Settings parse(List<String> arguments) {
        Map<String, Integer> options = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.startsWith("--")) options.put(word, number(word, rest.hasNext() ? rest.next() : ""));
            else words.add(word);
        }
        if (words.isEmpty()) throw new IllegalArgumentException("name a folder of maps");
        Path folder = Path.of(words.get(0));
        if (!Files.isDirectory(folder)) throw new IllegalArgumentException(folder + " is not a folder");
        Settings settings = new Settings(
                folder,
                words.subList(1, words.size()),
                take(options, "--maps-per-group", 1, Integer.MAX_VALUE),
                take(options, "--queries", ConvexTable.BATCHES, 1000),
                Duration.ofMillis(take(options, "--millis", 0, 500)),
                take(options, "--side", 8, 512),
                take(options, "--boxes", 0, 10));
        if (!options.isEmpty()) throw new IllegalArgumentException("unknown options: " + options.keySet());
        return settings;
    }

    private static int number(String option, String text) {
        if (!text.matches("\\d{1,9}"))
            throw new IllegalArgumentException(option + " needs a whole number, not '" + text + "'");
        return Integer.parseInt(text);
    }

    private static int take(Map<String, Integer> options, String option, int least, int usual) {
        Integer value = options.remove(option);
        if (value == null) return usual;
        if (value < least) throw new IllegalArgumentException(option + " must be at least " + least + ", not " + value);
        return value;
    }
}
