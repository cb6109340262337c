package dev.cairn.builder.internal.input.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;

/** Reads OpenStreetMap's PBF. It frames the blocks itself, since the library's reader takes a cut file for a whole one. */
final class PbfReader {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int LONGEST_BLOCK = 1 << 25;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");
    private static final double NANODEGREE = 1e-9;

    private final Extract extract;
    private Osmformat.PrimitiveBlock block = Osmformat.PrimitiveBlock.getDefaultInstance();
    private List<String> strings = List.of();

    PbfReader(Extract extract) {
        this.extract = extract;
    }

    void read(BufferedInputStream in, String name) throws IOException {
        DataInputStream data = new DataInputStream(in);
        try {
            while (ByteInput.peek(in, 1).length > 0) {
                Fileformat.BlobHeader header =
                        Fileformat.BlobHeader.parseFrom(take(data, data.readInt(), LONGEST_HEADER));
                byte[] content = unpack(Fileformat.Blob.parseFrom(take(data, header.getDatasize(), LONGEST_BLOCK)));
                if (header.getType().equals("OSMHeader")) checkFeatures(Osmformat.HeaderBlock.parseFrom(content));
                if (header.getType().equals("OSMData")) read(Osmformat.PrimitiveBlock.parseFrom(content));
            }
        } catch (EOFException | InvalidProtocolBufferException | ZipException | IndexOutOfBoundsException e) {
            throw new BadInput(name, "the PBF data is damaged or cut short; copy the file again");
        }
    }

    private static byte[] take(InputStream in, int count, int most) throws IOException {
        if (count < 0 || count > most)
            throw new IllegalArgumentException("a block of " + count + " bytes is past the format's limit");
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) throw new EOFException();
        return bytes;
    }

    private static byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (blob.hasRaw()) return blob.getRaw().toByteArray();
        if (!blob.hasZlibData() && !blob.hasLz4Data())
            throw new IllegalArgumentException(
                    "its blocks are not packed with zlib or LZ4; write it again with either");
        try (InputStream in = blob.hasLz4Data()
                ? new BlockLZ4CompressorInputStream(blob.getLz4Data().newInput())
                : new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] content = take(in, blob.getRawSize(), LONGEST_BLOCK);
            if (in.read() >= 0) throw new ZipException();
            return content;
        } catch (IOException unreadable) {
            throw new ZipException(unreadable.getMessage());
        }
    }

    private static void checkFeatures(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (feature.equals("HistoricalInformation")) throw new IllegalArgumentException(Extract.HISTORY);
            if (!FEATURES.contains(feature))
                throw new IllegalArgumentException(
                        "it needs the feature " + BadInput.quote(feature) + ", which Cairn lacks");
        }
    }

    private void read(Osmformat.PrimitiveBlock next) {
        block = next;
        strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            read(group.getDense());
            group.getNodesList().forEach(this::read);
            group.getWaysList().forEach(this::read);
            group.getRelationsList().forEach(this::read);
        }
    }

    private void read(Osmformat.DenseNodes dense) {
        long[] ids = summed(dense.getIdList());
        long[] lons = summed(dense.getLonList());
        long[] lats = summed(dense.getLatList());
        Map<String, String> tags = new HashMap<>();
        for (int i = 0, at = 0; i < ids.length; i++, at++) {
            tags.clear();
            for (; at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0; at += 2)
                tags.put(strings.get(dense.getKeysVals(at)), strings.get(dense.getKeysVals(at + 1)));
            extract.begin(
                    "node",
                    ids[i],
                    i < dense.getDenseinfo().getVersionCount()
                            ? dense.getDenseinfo().getVersion(i)
                            : 0);
            addNode(ids[i], lons[i], lats[i], tags);
        }
    }

    private void read(Osmformat.Node node) {
        extract.begin("node", node.getId(), node.getInfo().getVersion());
        addNode(node.getId(), node.getLon(), node.getLat(), tags(node.getKeysList(), node.getValsList()));
    }

    private void read(Osmformat.Way way) {
        extract.begin("way", way.getId(), way.getInfo().getVersion());
        long[] nodes = summed(way.getRefsList());
        long[] lons = summed(way.getLonList());
        long[] lats = summed(way.getLatList());
        for (int i = 0; i < lons.length; i++) {
            // osmium gives a node that it lacks a place off the Earth.
            if (Globe.contains(lon(lons[i]), lat(lats[i]))) addNode(nodes[i], lons[i], lats[i], Map.of());
        }
        extract.addWay(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
    }

    private void read(Osmformat.Relation relation) {
        extract.begin("relation", relation.getId(), relation.getInfo().getVersion());
        long[] ids = summed(relation.getMemidsList());
        extract.addRelation(
                IntStream.range(0, ids.length)
                        .mapToObj(i -> new Extract.Member(
                                strings.get(relation.getRolesSid(i)),
                                relation.getTypes(i).name().toLowerCase(Locale.ROOT),
                                ids[i]))
                        .toList(),
                tags(relation.getKeysList(), relation.getValsList()));
    }

    private void addNode(long id, long lon, long lat, Map<String, String> tags) {
        extract.addNode(id, lon(lon), lat(lat), tags);
    }

    private double lon(long units) {
        return NANODEGREE * (block.getLonOffset() + block.getGranularity() * units);
    }

    private double lat(long units) {
        return NANODEGREE * (block.getLatOffset() + block.getGranularity() * units);
    }

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
        return tags;
    }

    /** The format stores each number as its difference from the one before. */
    private static long[] summed(List<Long> differences) {
        long[] values = new long[differences.size()];
        for (int i = 0; i < values.length; i++) values[i] = differences.get(i) + (i == 0 ? 0 : values[i - 1]);
        return values;
    }
}
