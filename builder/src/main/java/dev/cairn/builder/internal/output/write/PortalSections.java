package dev.cairn.builder.internal.output.write;

import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Portals;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects portals, and writes the sections that {@link Portals} reads. */
public final class PortalSections {
    private final Map<Integer, End> ends = new TreeMap<>();

    /** The lengths of the portals at a cell, by their other ends. */
    private record End(Int2IntMap leaving, Int2IntMap arriving) {}

    public void add(int from, int to, int length) {
        end(from).leaving().mergeInt(to, length, Math::min);
        end(to).arriving().mergeInt(from, length, Math::min);
    }

    private End end(int cell) {
        return ends.computeIfAbsent(cell, unused -> new End(new Int2IntAVLTreeMap(), new Int2IntAVLTreeMap()));
    }

    /** Writes nothing if there are none. */
    public Portals write(GridShape shape, IndexWriter file) throws IOException {
        if (ends.isEmpty()) return Portals.NONE;
        IntArrayList offsets = IntArrayList.of(0);
        LongArrayList entries = new LongArrayList();
        for (End end : ends.values()) {
            for (Int2IntMap list : List.of(end.leaving(), end.arriving())) {
                list.int2IntEntrySet()
                        .forEach(portal -> entries.add(Portals.entry(portal.getIntKey(), portal.getIntValue())));
                offsets.add(entries.size());
            }
        }
        file.writeSet(
                Section.PORTAL_ENDS,
                ends.keySet().stream().mapToInt(Integer::intValue).toArray(),
                shape.cells());
        file.write(Section.PORTAL_OFFSETS, offsets.toIntArray());
        file.write(Section.PORTALS, entries.toLongArray());
        IntSummaryStatistics lengths = ends.values().stream()
                .flatMapToInt(end -> end.leaving().values().intStream())
                .summaryStatistics();
        file.set(Parameter.SHORTEST_PORTAL, lengths.getMin());
        file.set(Parameter.PORTAL_LENGTH_SUM, lengths.getSum());
        file.count("portals", lengths.getCount());
        return new Portals(
                new Portals.Lists(
                        new CellSet(file.readBack(Section.PORTAL_ENDS)),
                        file.readBack(Section.PORTAL_OFFSETS),
                        file.readBack(Section.PORTALS)),
                lengths.getMin(),
                lengths.getSum());
    }
}
