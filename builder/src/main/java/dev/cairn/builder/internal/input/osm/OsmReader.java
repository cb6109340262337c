package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Stretches;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.TextRules;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.stream.LongStream;

/** Reads an OpenStreetMap file, and cuts its ways into roads at junctions, barriers and the edge of the extract. */
public final class OsmReader {
    private final Extract extract;
    private final IntArrayList offsets = IntArrayList.of(0);
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList times = new IntArrayList();
    private final LongArrayList wayOfRoad = new LongArrayList();

    private OsmReader(Extract extract) {
        this.extract = extract;
    }

    public static RoadNetwork read(
            BufferedInputStream in, String name, boolean isPbf, Traveller traveller, TextRules text)
            throws IOException {
        Extract extract = new Extract(traveller);
        if (isPbf) new PbfReader(extract).read(in, name);
        else XmlInput.read(text.lines(in, name), new XmlReader(extract));
        OsmReader reader = new OsmReader(extract);
        reader.cutWays();
        if (reader.wayOfRoad.isEmpty())
            throw new BadInput(name, "it has no OpenStreetMap roads that this profile may use");
        int[] offsets = reader.offsets.toIntArray();
        long[] ids = reader.ids.toLongArray();
        Junctions junctions = Junctions.of(extract, offsets, ids, reader.wayOfRoad.toLongArray());
        return new RoadNetwork(
                offsets, ids, LongStream.of(ids).map(extract::point).toArray(), reader.times.toIntArray(), junctions);
    }

    private void cutWays() {
        Long2IntOpenHashMap uses = new Long2IntOpenHashMap();
        for (Extract.Way way : extract.ways()) LongStream.of(way.nodes()).forEach(node -> uses.addTo(node, 1));
        for (Extract.Way way : extract.ways()) {
            long[] nodes = way.nodes();
            for (int first = 0, i = 0; i < nodes.length; i++) {
                if (!extract.has(nodes[i])) {
                    first = i + 1;
                } else if (i > first
                        && (i + 1 == nodes.length
                                || !extract.has(nodes[i + 1])
                                || uses.get(nodes[i]) > 1
                                || extract.isBarrier(nodes[i]))) {
                    addRoad(way, first, i);
                    first = i;
                }
            }
        }
    }

    private void addRoad(Extract.Way way, int first, int last) {
        for (int i = first; i <= last; i++) {
            double metres =
                    i == last ? 0 : Globe.metres(extract.point(way.nodes()[i]), extract.point(way.nodes()[i + 1]));
            ids.add(way.nodes()[i]);
            times.add(i == last ? 0 : Stretches.millis(metres, way.forward()));
            times.add(i == last ? 0 : Stretches.millis(metres, way.backward()));
        }
        offsets.add(ids.size());
        wayOfRoad.add(way.id());
    }
}
