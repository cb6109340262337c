package dev.cairn.conformance.oracle;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An index's cells as text. */
public final class Drawing {
    private Drawing() {}

    /** Rows of {@code .} and {@code @}, with bars between them. */
    public static String of(IndexBuilder builder) throws IOException {
        try (RouteIndex index = Scratch.open(builder)) {
            return IntStream.range(0, index.height())
                    .mapToObj(y -> IntStream.range(0, index.width())
                            .mapToObj(x -> index.status(index.cell(x, y)) == Status.OK ? "." : "@")
                            .collect(Collectors.joining()))
                    .collect(Collectors.joining("|"));
        }
    }
}
