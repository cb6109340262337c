package dev.cairn.builder.internal.input.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Reads OpenStreetMap's PBF. It frames the blocks itself, since the library's reader takes a cut file for a whole one. */
final class PbfReader {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int LONGEST_BLOCK = 1 << 25;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");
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
        } catch (IllegalArgumentException e) {
            throw new BadInput(name, String.valueOf(e.getMessage()));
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
        if (!blob.hasZlibData())
            throw new IllegalArgumentException("its blocks are not packed with zlib; write it again with that");
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] content = take(in, blob.getRawSize(), LONGEST_BLOCK);
            if (in.read() >= 0) throw new ZipException();
            return content;
        }
    }

    private static void checkFeatures(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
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
            for (Osmformat.Node node : group.getNodesList())
                addNode(node.getId(), node.getLon(), node.getLat(), tags(node.getKeysList(), node.getValsList()));
            for (Osmformat.Way way : group.getWaysList())
                extract.addWay(way.getId(), summed(way.getRefsList()), tags(way.getKeysList(), way.getValsList()));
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
            addNode(ids[i], lons[i], lats[i], tags);
        }
    }

    private void read(Osmformat.Relation relation) {
        long[] ids = summed(relation.getMemidsList());
        extract.addRelation(
                IntStream.range(0, ids.length)
                        .mapToObj(i -> new Extract.Member(
                                strings.get(relation.getRolesSid(i)),
                                relation.getTypes(i) == Osmformat.Relation.MemberType.NODE,
                                ids[i]))
                        .toList(),
                tags(relation.getKeysList(), relation.getValsList()));
    }

    private void addNode(long id, long lon, long lat, Map<String, String> tags) {
        extract.addNode(
                id,
                NANODEGREE * (block.getLonOffset() + block.getGranularity() * lon),
                NANODEGREE * (block.getLatOffset() + block.getGranularity() * lat),
                tags);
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
