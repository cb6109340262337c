package dev.cairn.builder.internal.roads;

import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.file.memory.PackedColumn;
import java.util.Arrays;

/**
 * A file's sections for one thread that goes through all roads. It keeps the blocks that it has lately unpacked, so a
 * number that lies near an earlier one is read from an array, in a fifth of the time.
 */
public record CachedSections(Sections file) implements Sections {
    @Override
    public boolean has(Section section) {
        return file.has(section);
    }

    @Override
    public Numbers numbers(Section section) {
        Numbers numbers = file.numbers(section);
        return numbers instanceof PackedColumn packed ? new Cache(packed) : numbers;
    }

    private static final class Cache implements Numbers {
        private static final int SLOTS = 256;

        private final PackedColumn source;

        /** By slot, the index at which its block begins. */
        private final long[] starts = new long[SLOTS];

        private final long[][] blocks = new long[SLOTS][];

        Cache(PackedColumn source) {
            this.source = source;
            Arrays.fill(starts, -1);
        }

        @Override
        public long size() {
            return source.size();
        }

        @Override
        public long get(long index) {
            int position = (int) index & PackedColumn.BLOCK - 1;
            int slot = (int) (index / PackedColumn.BLOCK) & SLOTS - 1;
            if (starts[slot] != index - position) load(slot, index - position);
            return blocks[slot][position];
        }

        private void load(int slot, long start) {
            if (starts[slot] < 0) blocks[slot] = new long[PackedColumn.BLOCK];
            source.copy(start, PackedColumn.BLOCK, blocks[slot]);
            starts[slot] = start;
        }

        @Override
        public int getInt(long index) {
            return (int) get(index);
        }
    }
}
