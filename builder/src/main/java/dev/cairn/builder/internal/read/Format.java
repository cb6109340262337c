package dev.cairn.builder.internal.read;

import dev.cairn.builder.internal.text.ByteInput;
import dev.cairn.builder.internal.text.Lines;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.Pattern;

/** The formats of a map, told apart by how a file begins and never by its name. */
public enum Format {
    MOVING_AI,
    DIMACS;

    private static final int SAMPLE = 1 << 15;
    private static final Pattern DIMACS_LINE = Pattern.compile("(?i)\\s*(p\\s+(sp|aux)\\s.*|a\\s+-?\\d+\\s+-?\\d+.*)");

    /** Looks at unpacked bytes without taking them. */
    public static Format of(BufferedInputStream in, String name) throws IOException {
        Lines sample = new Lines(new BufferedInputStream(new ByteArrayInputStream(ByteInput.peek(in, SAMPLE))), name);
        int comments = 0;
        for (String line; (line = sample.nextFilled()) != null; ) {
            if (DIMACS_LINE.matcher(line).matches()) return DIMACS;
            if (line.strip().equalsIgnoreCase("map")) return MOVING_AI;
            if (line.startsWith("c ")) comments++;
        }
        return comments > 0 ? DIMACS : MOVING_AI;
    }
}
