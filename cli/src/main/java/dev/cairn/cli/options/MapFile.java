package dev.cairn.cli.options;

import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds what a user names: an index, or a map from which one is built first. */
public final class MapFile {
    private MapFile() {}

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.osm)?\\.[^.]+?(\\.gz)?$", "");
    }

    /** The file itself, or a temporary index of it. */
    public static Path index(Path file, BuildOptions options, Streams streams) throws IOException {
        return index(file, options, false, streams);
    }

    /** The same for a command that may have other text to read, for which an encoding and columns have a meaning beside an index too. */
    public static Path index(Path file, BuildOptions options, boolean readsText, Streams streams) throws IOException {
        if (isIndex(file)) {
            options.given()
                    .filter(option -> !readsText || !option.matches("--encoding|--columns"))
                    .findFirst()
                    .ifPresent(option -> {
                        throw new WrongUsage(option + " is an option of the build, and " + file + " is built already");
                    });
            return file;
        }
        Path built = Files.createTempFile("cairn-", ".cairn");
        built.toFile().deleteOnExit();
        options.build(file, built, Runtime.getRuntime().availableProcessors(), streams);
        return built;
    }

    static boolean isIndex(Path file) throws IOException {
        if (file.toString().endsWith(".cairn")) return true;
        if (!Files.isRegularFile(file)) return false;
        try {
            RouteIndex.open(file).close();
            return true;
        } catch (IndexFileException.NotAnIndex e) {
            return false;
        }
    }
}
