package dev.cairn.conformance.inputs;

import dev.cairn.builder.internal.input.document.Zstandard;
import dev.cairn.builder.internal.input.graph.EdgeListReader;
import dev.cairn.builder.internal.input.grid.CharacterGridReader;
import dev.cairn.builder.internal.input.grid.JsonGridReader;
import dev.cairn.builder.internal.input.grid.NumberGridReader;
import dev.cairn.builder.internal.input.grid.Terrain;
import dev.cairn.builder.internal.input.image.Images;
import dev.cairn.builder.internal.input.image.RosReader;
import dev.cairn.builder.internal.input.osm.tags.ProfileSource;
import dev.cairn.builder.internal.input.osm.tags.Profiles;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.tiled.TiledMap;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.number.Values;
import dev.cairn.text.place.ChangeTable;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;

/**
 * Targets for Jazzer, one for each reader: the property {@code reader} picks it. The bytes go straight to the reader,
 * whatever format they look like. Anything but a refusal with a message of one line is a finding.
 */
public final class ReaderFuzzer {
    private static final Terrain TERRAIN = new Terrain(Map.of("2", 5, "-1", 1));
    private static final Optional<String> LAYER = Optional.of("Walls");
    private static final Path YAML = Path.of("src/test/resources/inputs/room.yaml");

    private static final Path PROFILE = Scratch.file();

    private interface Target {
        void read(BufferedInputStream in) throws IOException;
    }

    private static final Map<String, Target> TARGETS = Map.ofEntries(
            Map.entry("table", ReaderFuzzer::readTables),
            Map.entry("format", in -> Format.ofCellChanges(in, "fuzz", 5, TextRules.QUIET)),
            Map.entry("characters", in -> CharacterGridReader.read(lines(in), TERRAIN)),
            Map.entry("numbers", in -> NumberGridReader.read(lines(in), TERRAIN)),
            Map.entry("json", in -> JsonGridReader.read(lines(in), TERRAIN)),
            Map.entry("tmx", in -> TiledMap.readXml(lines(in), LAYER, TERRAIN)),
            Map.entry("tmj", in -> TiledMap.readJson(lines(in), LAYER, TERRAIN)),
            Map.entry("edges", ReaderFuzzer::readEdges),
            Map.entry("profile", ReaderFuzzer::readProfile),
            Map.entry("zstd", ReaderFuzzer::unpack),
            Map.entry(
                    "image",
                    in -> Images.read(
                            in, "in", (lightness, luma, opacity) -> (int) (255 * luma * opacity), notice -> {})),
            Map.entry("ros", in -> RosReader.read(lines(in), YAML, false, Optional.empty(), notice -> {})));

    private ReaderFuzzer() {}

    public static Set<String> readers() {
        return TARGETS.keySet();
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        feed(System.getProperty("reader"), bytes);
    }

    public static void feed(String reader, byte[] bytes) throws IOException {
        try {
            TARGETS.get(reader).read(new BufferedInputStream(new ByteArrayInputStream(bytes)));
        } catch (BadInput | BadSetting refused) {
            if (refused.getMessage().lines().count() != 1)
                throw new AssertionError("a message of several lines", refused);
        }
    }

    /** The length of the input picks the fields. */
    private static void readTables(BufferedInputStream in) throws IOException {
        List<Field> fields = List.of(
                        List.of(Field.ID),
                        List.of(Field.LONGITUDE, Field.LATITUDE),
                        ChangeTable.ARCS.fields(),
                        ChangeTable.SPEEDS.fields(),
                        List.of(Field.X.as(Role.FROM), Field.Y.as(Role.FROM), Field.X.as(Role.TO), Field.Y.as(Role.TO)))
                .get(in.available() % 5);
        Lines lines = lines(in);
        Table table = Table.openAlone(lines, fields);
        for (Table.Row row; (row = table.next()) != null; ) {
            for (String field : row.fields()) lines.parse(field, Values::id);
        }
    }

    /** The length of the input picks the columns. */
    private static void readEdges(BufferedInputStream in) throws IOException {
        String columns = List.of("weight=none", "from=1,to=2", "from=2,to=1,weight=3,oneway=4", "weight=length", "", "")
                .get(in.available() % 6);
        EdgeListReader.read(
                new TextRules(
                                Optional.empty(),
                                columns.isEmpty() ? ChosenColumns.NONE : ChosenColumns.parse(columns),
                                notice -> {})
                        .lines(in, "in"),
                notice -> {});
    }

    private static void readProfile(BufferedInputStream in) throws IOException {
        Profiles.read(new ProfileSource.InFile(Files.write(PROFILE, in.readAllBytes())), TextRules.QUIET);
    }

    /** The first two bytes are the length of the content. */
    private static void unpack(BufferedInputStream in) throws IOException {
        int length = in.read() << 8 & 0xFF00 | in.read() & 0xFF;
        try {
            Zstandard.unpack(in.readAllBytes(), length);
        } catch (ZipException damaged) {
            throw new BadInput("in", "damaged");
        }
    }

    private static Lines lines(BufferedInputStream in) throws IOException {
        return TextRules.QUIET.lines(in, "in");
    }
}
