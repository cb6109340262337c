package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.util.Locale;

/**
 * Refuses an extract whose build cannot fit, long before it would run out. The bytes are a little under what
 * a country for cars takes, so that a build which would fit is not refused.
 */
public final class RoadSizes {
    private static final long HEAP_PER_STREET = 150;
    private static final long HEAP_PER_RULE = 30;
    private static final long NATIVE_PER_REFERENCE = 40;
    private static final long HEAP_PER_ROAD = 100;
    private static final long HEAP_PER_JUNCTION = 250;
    private static final long HEAP_PER_TURN = 100;
    private static final long DISK_PER_TURN = 30;
    private static final long DISK_PER_ROAD = 80;
    private static final long DISK_PER_POINT = 10;

    private RoadSizes() {}

    /** For what has been read so far. The rules are obstacles and restrictions. */
    public static void requireForReading(WayTable ways, int rules, String name) throws BadInput {
        Memory.require(HEAP_PER_STREET * ways.streets() + HEAP_PER_RULE * rules, name, "its streets");
        Memory.requireOfMachine(NATIVE_PER_REFERENCE * ways.references(), name, "its roads");
    }

    /** The turns count only if they take time. */
    static void requireForBuilding(int roads, int junctions, long turns, int points, String name, IndexWriter file)
            throws IOException {
        String what = String.format(Locale.ROOT, "its %,d roads", roads);
        long heap = HEAP_PER_ROAD * roads + HEAP_PER_JUNCTION * junctions + HEAP_PER_TURN * turns;
        Memory.require(heap, name, what);
        Memory.requireOfMachine(heap, name, what);
        file.requireRoom(DISK_PER_ROAD * roads + DISK_PER_TURN * turns + DISK_PER_POINT * points, what);
    }
}
