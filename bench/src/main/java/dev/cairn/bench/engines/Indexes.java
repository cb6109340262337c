package dev.cairn.bench.engines;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Builds each index once, in a temporary folder that {@link #close} deletes. */
public final class Indexes implements AutoCloseable {
    private final Path folder;
    private final Map<Key, Built> built = new HashMap<>();

    private record Key(Path map, String index) {}

    /** An open index, and how long it took to build. */
    public record Built(Path file, RouteIndex index, double seconds) {
        public double count(String name) {
            return requireNonNull(index.info().counts().get(name), name);
        }
    }

    public Indexes() throws IOException {
        folder = Files.createTempDirectory("cairn-");
    }

    /** A name for a file that goes when the indexes go. */
    public Path scratch(String name) {
        return folder.resolve(name);
    }

    /** The index of a {@link Variant}. */
    public Built get(Instance instance, String name) throws IOException {
        Variant variant = Variant.parse(name);
        Key key = new Key(instance.file(), variant.index());
        Built index = built.get(key);
        if (index == null) {
            Path file = scratch(built.size() + ".cairn");
            long start = System.nanoTime();
            variant.builder(instance).write(file);
            double seconds = (System.nanoTime() - start) / 1e9;
            index = new Built(file, RouteIndex.open(file), seconds);
            built.put(key, index);
        }
        return index;
    }

    public CairnEngine newEngine(Instance instance, String name) throws IOException {
        return new CairnEngine(
                get(instance, name).index().newRouter(Variant.parse(name).search()));
    }

    @Override
    public void close() throws IOException {
        built.values().forEach(each -> each.index().close());
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) Files.delete(file);
        }
        Files.delete(folder);
    }
}
