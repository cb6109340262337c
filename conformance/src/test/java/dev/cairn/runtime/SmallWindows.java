package dev.cairn.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Opens a file in mappings of a few bytes, so that a tiny one has the edges of one of many gigabytes. */
public final class SmallWindows {
    private SmallWindows() {}

    public static RouteIndex open(Path file) throws IOException {
        return RouteIndex.open(file, Set.of(RouteIndex.Option.VERIFY), 5);
    }
}
