package dev.cairn.builder.internal.input.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.cairn.builder.internal.input.document.Zstandard;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;

/**
 * Reads OpenStreetMap's PBF, and shares the blocks among threads. It frames them itself, since the library's reader takes
 * a cut file for a whole one.
 */
record PbfReader(Extract extract, Workers workers) {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int LONGEST_BLOCK = 1 << 25;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");
    /** The packed bytes that are read ahead for each thread. */
    private static final int LOT = 1 << 20;

    void read(BufferedInputStream in, String name) throws IOException {
        try {
            for (List<byte[]> lot; !(lot = nextLot(in)).isEmpty(); ) {
                for (Batch batch : decode(lot)) extract.add(batch);
            }
        } catch (EOFException
                | InvalidProtocolBufferException
                | ZipException
                | IndexOutOfBoundsException
                | UncheckedIOException e) {
            throw new BadInput(name, "the PBF data is damaged or cut short; copy the file again");
        }
    }

    /** The next few blocks of data, still packed. */
    private List<byte[]> nextLot(BufferedInputStream in) throws IOException {
        DataInputStream data = new DataInputStream(in);
        List<byte[]> lot = new ArrayList<>();
        long room =
                Math.min((long) LOT * workers.threads(), Runtime.getRuntime().maxMemory() / 64);
        while ((room > 0 || lot.isEmpty()) && ByteInput.peek(in, 1).length > 0) {
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(data, data.readInt(), LONGEST_HEADER));
            byte[] blob = take(data, header.getDatasize(), LONGEST_BLOCK);
            room -= blob.length + LOT / 64;
            if (header.getType().equals("OSMHeader")) checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(blob)));
            if (header.getType().equals("OSMData")) lot.add(blob);
        }
        return lot;
    }

    private Batch[] decode(List<byte[]> lot) {
        Batch[] batches = new Batch[lot.size()];
        workers.forEach(lot.size(), i -> {
            try {
                batches[i] =
                        new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(unpack(lot.get(i))), extract.newBatch()).read();
            } catch (IOException damage) {
                throw new UncheckedIOException(damage);
            }
        });
        return batches;
    }

    private static int checked(int count, int most) throws EOFException {
        if (count < 0) throw new EOFException();
        if (count > most)
            throw new IllegalArgumentException("a block of " + count + " bytes is past the format's limit");
        return count;
    }

    private static byte[] take(InputStream in, int count, int most) throws IOException {
        byte[] bytes = new byte[checked(count, most)];
        if (in.readNBytes(bytes, 0, count) < count) throw new EOFException();
        return bytes;
    }

    private static byte[] unpack(byte[] packed) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(packed);
        if (blob.hasRaw()) return blob.getRaw().toByteArray();
        if (blob.hasZstdData())
            return Zstandard.unpack(blob.getZstdData().toByteArray(), checked(blob.getRawSize(), LONGEST_BLOCK));
        if (!blob.hasZlibData() && !blob.hasLz4Data())
            throw new IllegalArgumentException(
                    "its blocks are not packed with zlib, LZ4 or Zstandard; write it again with one of those");
        Inflater inflater = new Inflater();
        try (InputStream in = blob.hasLz4Data()
                ? new BlockLZ4CompressorInputStream(blob.getLz4Data().newInput())
                : new InflaterInputStream(blob.getZlibData().newInput(), inflater, packed.length)) {
            byte[] content = take(in, blob.getRawSize(), LONGEST_BLOCK);
            if (in.read() >= 0) throw new ZipException();
            return content;
        } catch (IOException unreadable) {
            throw new ZipException(unreadable.getMessage());
        } finally {
            inflater.end();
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
}
