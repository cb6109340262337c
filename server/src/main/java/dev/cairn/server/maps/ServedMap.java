package dev.cairn.server.maps;

import dev.cairn.runtime.IndexFileException;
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
import java.nio.file.attribute.FileTime;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One map by its name. When its file is replaced, it verifies and warms the new one, and swaps. */
public final class ServedMap implements AutoCloseable {
    private final String name;
    private final Path file;
    private final LiveIndex live;

    private final Runnable countSwapped;
    private final Runnable countRefused;
    private Version seen;
    private Version served;
    private volatile boolean isOverwritten;
    private volatile boolean maySearchCells;

    ServedMap(String name, Path file, Metrics metrics) throws IOException {
        countSwapped = metrics.swaps(name, "swapped");
        countRefused = metrics.swaps(name, "refused");
        this.name = name;
        this.file = file;
        seen = version();
        served = seen;
        live = new LiveIndex(open());
    }

    public String name() {
        return name;
    }

    /** Whether a plain route may need a search of the map itself, as it may to count the angles of turns beside one-way steps. */
    public boolean maySearchCells() {
        return maySearchCells;
    }

    /** Whether its file has been written to in place, and is no index now. Queries then fail until a whole one is there. */
    public boolean isOverwritten() {
        return isOverwritten;
    }

    public <T> T with(BiFunction<RouteIndex, Router, T> query) {
        try (LiveIndex.Lease lease = live.lease()) {
            return query.apply(lease.index(), lease.router());
        }
    }

    /** Swaps if the file has changed. It tries each version once, so a damaged one is reported once. Call it from one thread. */
    public void refresh(Settings settings) {
        try {
            Version now = version();
            if (now.equals(seen)) return;
            seen = now;
            live.swap(open());
            served = now;
            isOverwritten = false;
            countSwapped.run();
            settings.log(name + ": now serving the new file");
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            countRefused.run();
            isOverwritten |= e instanceof IndexFileException && seen.isSameFileAs(served);
            settings.log(name
                    + (isOverwritten
                            ? ": the served file was overwritten, so requests fail until a whole index is there; "
                            : ": still serving the old file; ")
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

    private Version version() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Version(
                    attributes.fileKey(), attributes.lastModifiedTime(), attributes.size(), Files.isReadable(file));
        } catch (IOException gone) {
            return Version.GONE;
        }
    }

    /** What tells one state of the file from the next. Writing in place keeps its key, and renaming another over it does not. */
    private record Version(@Nullable Object key, FileTime modified, long size, boolean isReadable) {
        static final Version GONE = new Version(null, FileTime.fromMillis(0), -1, false);

        boolean isSameFileAs(Version other) {
            return key != null && key.equals(other.key);
        }
    }

    @Override
    public void close() {
        live.close();
    }
}
