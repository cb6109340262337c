package dev.cairn.server.maps;

import dev.cairn.runtime.IndexInfo;
import dev.cairn.runtime.LiveIndex;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Metrics;
import dev.cairn.server.http.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.BiFunction;

/** One map by its name. When its file is replaced, it verifies and warms the new one, and swaps. */
public final class ServedMap implements AutoCloseable {
    private final String name;
    private final Path file;
    private final LiveIndex live;

    private final Runnable countSwapped;
    private final Runnable countRefused;
    private List<Object> seen;
    private volatile boolean maySearchCells;

    ServedMap(String name, Path file, Metrics metrics) throws IOException {
        countSwapped = metrics.swaps(name, "swapped");
        countRefused = metrics.swaps(name, "refused");
        this.name = name;
        this.file = file;
        seen = identity();
        live = new LiveIndex(open());
    }

    public String name() {
        return name;
    }

    /** Whether a plain route may need a search of the map itself, as it may to count the angles of turns beside one-way steps. */
    public boolean maySearchCells() {
        return maySearchCells;
    }

    public <T> T with(BiFunction<RouteIndex, Router, T> query) {
        try (LiveIndex.Lease lease = live.lease()) {
            return query.apply(lease.index(), lease.router());
        }
    }

    /** Swaps if the file has changed. It tries each version once, so a damaged one is reported once. Call it from one thread. */
    public void refresh(Settings settings) {
        try {
            List<Object> now = identity();
            if (now.equals(seen)) return;
            seen = now;
            live.swap(open());

            countSwapped.run();
            settings.log(name + ": now serving the new file");
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            countRefused.run();
            settings.log(name + ": still serving the old file; "
                    + (e instanceof NoSuchFileException ? "the file is gone" : e.getMessage()));
        }
    }

    private RouteIndex open() throws IOException {
        RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY);
        try {
            IndexInfo info = index.info();
            maySearchCells |=
                    "angle".equals(info.notes().get("turns")) && info.sections().containsKey("closed_steps");
            return index.warmUp();
        } catch (RuntimeException | Error e) {
            index.close();
            throw e;
        }
    }

    private List<Object> identity() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(
                    String.valueOf(attributes.fileKey()),
                    attributes.lastModifiedTime(),
                    attributes.size(),
                    Files.isReadable(file));
        } catch (IOException gone) {
            return List.of();
        }
    }

    @Override
    public void close() {
        live.close();
    }
}
