package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import java.io.IOException;

/** Reads a profile with those that it extends. */
public final class Profiles {
    private static final int MOST_BASES = 8;

    private Profiles() {}

    public static Traveller read(ProfileSource source, TextRules text) throws IOException {
        return new Traveller(source.name(), rules(source, text, 0));
    }

    private static Rules rules(ProfileSource source, TextRules text, int depth) throws IOException {
        try (Lines lines = source.open(text)) {
            return RulesReader.read(lines, base -> {
                if (depth == MOST_BASES)
                    throw new IllegalArgumentException(
                            "profiles extend each other in a circle, or more than " + MOST_BASES + " deep");
                return rules(source.base(base), text, depth + 1);
            });
        }
    }
}
