package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.runtime.internal.map.graph.Plane;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.LongToIntFunction;

/**
 * The versions of one type of element, whether the profile has a use for them or not. Extracts of different dates that were joined may
 * have two, of which the later closes a road. They wait on disk in a {@link NodeSpool}, each in place of a point.
 */
record Versions(String type, NodeSpool spool) implements Closeable {
    /** It stands for the version of an element that has none, if its tags make it of no use. */
    static final int OF_NO_USE = -1;

    static void note(NodeSpool.Run run, long id, long version) {
        run.add(id, Plane.point(0, (int) version));
    }

    /**
     * Refuses an extract in which an element that is used has several versions.
     *
     * @param position of such an element, from 0 and below the count, and negative for any other
     */
    void requireOneOfEach(int count, LongToIntFunction position) throws IOException {
        if (spool.isRising() || count == 0) return;
        try (IntStore seen = new IntStore(count)) {
            for (int at = 0; at < count; at++) seen.set(at, 0);
            spool.forEach((id, point) -> {
                int at = position.applyAsInt(id);
                int version = Plane.y(point);
                if (at < 0 || version == 0) return;
                if (version == OF_NO_USE || (seen.get(at) != 0 && seen.get(at) != version))
                    throw new IllegalArgumentException("it has two versions of " + type + " " + id
                            + "; sort it and keep the latest alone, as osmium's sort and time-filter do");
                seen.set(at, version);
            });
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
