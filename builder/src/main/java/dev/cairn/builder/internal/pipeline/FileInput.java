package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.input.graph.DimacsReader;
import dev.cairn.builder.internal.input.graph.EdgeListReader;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.osm.OsmReader;
import dev.cairn.builder.internal.input.osm.tags.Profiles;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.input.read.Fingerprint;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** A map in a file, which is read only once, so that it may be a pipe. */
public final class FileInput implements Input {
    static final String NAME = "input";

    private final Path path;
    private final BufferedInputStream in;
    private final Format format;

    public FileInput(Path path, TextRules text) throws IOException {
        this.path = path;
        BufferedInputStream raw = ByteInput.open(path);
        try {
            in = unpackedIfBzip2(raw, path.toString());
            format = Format.of(in, path.toString(), text);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** A grid of characters could begin with the first three bytes, so it looks for the first block's own magic too. */
    private static BufferedInputStream unpackedIfBzip2(BufferedInputStream raw, String name) throws IOException {
        if (!new String(ByteInput.peek(raw, 10), StandardCharsets.ISO_8859_1).matches("BZh[1-9]1AY&SY")) return raw;
        // Parallel packers write several streams in a row.
        return ByteInput.unpack(raw, name, "bzip2", packed -> new BZip2CompressorInputStream(packed, true));
    }

    @Override
    public InputKind kind() {
        return switch (format) {
            case OSM_PBF, OSM_XML, OSM_JSON -> InputKind.OPEN_STREET_MAP;
            case DIMACS -> InputKind.DIMACS;
            case IMAGE -> InputKind.IMAGE;
            case ROS -> InputKind.ROS_MAP;
            case EDGE_LIST -> InputKind.EDGE_LIST;
            case TILED_XML, TILED_JSON -> InputKind.TILED_MAP;
            case MOVING_AI, NUMBERS, CHARACTERS, JSON_ROWS, CELL_LIST -> InputKind.TEXT_GRID;
        };
    }

    @Override
    public InputMap read(Plan.Reading reading, IndexWriter file, Workers workers) throws IOException {
        String name = path.toString();
        TextRules text = reading.grids().text();
        InputMap map = switch (kind()) {
            case OPEN_STREET_MAP -> readRoads(Profiles.read(reading.profile(), text), text, file, workers);
            case DIMACS ->
                DimacsReader.read(text.lines(in, name), reading.coordinates().orElse(null), text);
            case EDGE_LIST -> EdgeListReader.read(text.lines(in, name), text.notices());
            default -> reading.grids().read(in, format, path);
        };
        file.note(NAME, path.getFileName());
        if (Files.isRegularFile(path)) file.note("input_sha256", Fingerprint.of(path));
        return map;
    }

    private InputMap readRoads(Traveller traveller, TextRules text, IndexWriter file, Workers workers)
            throws IOException {
        file.note("profile", traveller.name());
        file.note("travel_mode", traveller.travelMode());
        file.note("drives_on", traveller.drivesOn());
        file.note("profile_text", traveller.text());
        return new OsmReader(traveller, text, file, workers).read(in, path.toString(), format);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
