package dev.cairn.conformance.overlays;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The example of the manual. */
final class LiveMap {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final List<Consumer<Overlay>> sinceFolding = new ArrayList<>();
    private final Path file;
    private RouteIndex index;
    private Overlay overlay;

    LiveMap(Path file) throws IOException {
        this.file = file;
        index = RouteIndex.open(file);
        overlay = index.newOverlay();
    }

    double distance(int x, int y, int toX, int toY) {
        return under(lock.readLock(), () -> index.router().distance(index.cell(x, y), index.cell(toX, toY), overlay));
    }

    void setCost(int x, int y, int cost) {
        under(lock.writeLock(), () -> {
            overlay.setCost(x, y, cost);
            return sinceFolding.add(later -> later.setCost(x, y, cost));
        });
    }

    /** Call it on a thread of its own. Queries and changes go on while it builds. */
    synchronized void fold() throws IOException {
        IndexBuilder folding = under(lock.writeLock(), () -> {
            sinceFolding.clear();
            return IndexBuilder.customizing(file, overlay);
        });
        folding.write(file);
        RouteIndex next = RouteIndex.open(file);
        RouteIndex old = under(lock.writeLock(), () -> {
            RouteIndex before = index;
            index = next;
            overlay = next.newOverlay();
            sinceFolding.forEach(change -> change.accept(overlay));
            return before;
        });
        old.close();
    }

    private static <T> T under(Lock lock, Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
