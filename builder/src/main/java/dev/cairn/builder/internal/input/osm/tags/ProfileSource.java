package dev.cairn.builder.internal.input.osm.tags;

import static java.util.Objects.requireNonNull;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a profile is: among the builder's resources, or in a user's file. */
public sealed interface ProfileSource {
    /** What an index calls it. */
    String name();

    Lines open(TextRules text) throws IOException;

    /** The profile that this one extends by a name. */
    ProfileSource base(String name);

    /** One of {@code Profile}'s constants, in lower case. */
    record BuiltIn(String name) implements ProfileSource {
        @Override
        public Lines open(TextRules text) throws IOException {
            return TextRules.QUIET.lines(
                    new BufferedInputStream(requireNonNull(resource(name)).openStream()), name);
        }

        @Override
        public ProfileSource base(String base) {
            return new BuiltIn(base);
        }

        private static @Nullable URL resource(String name) {
            return name.matches("[a-z]+") ? ProfileSource.class.getResource(name + ".json") : null;
        }
    }

    /** A file, which may extend another by a path from its own folder. */
    record InFile(Path path) implements ProfileSource {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public Lines open(TextRules text) throws IOException {
            return text.open(path);
        }

        @Override
        public ProfileSource base(String base) {
            if (BuiltIn.resource(base) != null) return new BuiltIn(base);
            Path file = path.resolveSibling(base);
            if (!Files.isRegularFile(file))
                throw new IllegalArgumentException("it extends " + BadInput.quote(base)
                        + ", which is neither a built-in profile nor a file beside this one");
            return new InFile(file);
        }
    }
}
