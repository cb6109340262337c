package dev.cairn.conformance.spec;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The numbers that {@code layout-spec.md} gives to names. */
final class Spec {
    static final String TEXT = read();

    private static final Map<String, Integer> NUMBERS = Pattern.compile("(?m)^\\| (\\d+) \\| `(\\w+)` \\|")
            .matcher(TEXT)
            .results()
            .collect(Collectors.toMap(row -> row.group(2), row -> Integer.valueOf(row.group(1))));

    private Spec() {}

    /** The offset of a field, the id of a section or the position of a parameter. */
    static int number(String name) {
        if (name.startsWith("down_")) return number(name.replace("down_", "up_")) + 100;
        return requireNonNull(NUMBERS.get(name), () -> name + " is not in the specification");
    }

    private static String read() {
        try {
            return Files.readString(Path.of("../layout-spec.md"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
