package dev.cairn.conformance.oracle;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.ProgressListener;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Index files that last as long as the tests do. */
public final class Scratch {
    private Scratch() {}

    public static Path file() {
        try {
            Path file = Files.createTempFile("cairn-test-", ".cairn");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(IndexBuilder builder) throws IOException {
        Path file = file();
        builder.write(file);
        return file;
    }

    public static RouteIndex open(IndexBuilder builder) throws IOException {
        return RouteIndex.open(write(builder), RouteIndex.Option.VERIFY);
    }

    /** A map large enough to give every stage real work. */
    public static TestGrid town(int side) {
        Random random = new Random(side);
        int[] costs = IntStream.range(0, side * side)
                .map(cell -> cell % (side * side - 1) > 0 && random.nextInt(7) == 0 ? 0 : 1)
                .toArray();
        return new TestGrid(side, side, costs, 8, false, false);
    }

    /** A listener for notices alone. */
    public static ProgressListener notices(Consumer<String> notices) {
        return new ProgressListener() {
            @Override
            public void onProgress(String stage, double done) {}

            @Override
            public void onNotice(String message) {
                notices.accept(message);
            }
        };
    }
}
