package dev.cairn.conformance.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms in which OpenStreetMap data comes. */
class ExtractsTest {
    private static final String NODES = "<node id='1' lon='0' lat='0'/><node id='2' lon='0.001' lat='0'/>";
    private static final String ROAD = "<tag k='highway' v='residential'/>";
    private static final String WAY = "<way id='1' version='1'><nd ref='1'/><nd ref='2'/>" + ROAD + "</way>";
    private static final String JSON_WAY =
            "{'type': 'way', 'id': 1, 'nodes': [1, 2], 'version': null, 'tags': {'highway': 'residential'}";

    static Stream<String> sameRoad() {
        return Stream.of(
                "<osm><note>Made available under ODbL.</note><meta osm_base='now'/>" + WAY + NODES + NODES + "</osm>",
                "<osm><way id='1'><nd ref='1' lon='0' lat='0'/><nd ref='2' lon='0.001' lat='0'/><nd ref='3'/>" + ROAD
                        + "</way>"
                        + "<relation id='1'><member type='way' ref='1' role=''><nd lon='0' lat='0'/></member></relation></osm>",
                "<osm>" + WAY + NODES + WAY + "</osm>",
                "{'version': 0.6, 'osm3s': {}, 'elements': [" + JSON_WAY
                        + "}, {'type': 'node', 'id': 1, 'lon': 0, 'lat': 0}, {'type': 'node', 'id': 2, 'lon': 0.001, 'lat': 0}]}",
                "{'elements': [" + JSON_WAY
                        + ", 'bounds': {}, 'geometry': [{'lon': 0, 'lat': 0}, {'lon': 0.001, 'lat': 0}]}]}");
    }

    @ParameterizedTest
    @MethodSource("sameRoad")
    void readsWhatOverpassWrites(String text) throws IOException {
        assertIsTheRoad(text.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void readsBzip2InSeveralStreamsAndRefusesItCut() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String part : List.of("<osm>" + NODES, WAY + "</osm>")) {
            try (OutputStream stream = new BZip2CompressorOutputStream(packed)) {
                stream.write(part.getBytes(UTF_8));
            }
        }
        assertIsTheRoad(packed.toByteArray());
        assertThatThrownBy(() -> Scratch.write(builder(Arrays.copyOf(packed.toByteArray(), packed.size() - 9))))
                .hasMessageContaining("the bzip2 data is damaged or cut short");
    }

    @Test
    void readsPbfWithLocationsOnWays() throws IOException {
        assertIsTheRoad(Files.readAllBytes(new TestTown().way("", 0, 1).savePbfWithoutNodes()));
    }

    @Test
    void readsPbfWithZstandard() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DataInputStream in = new DataInputStream(
                        Files.newInputStream(new TestTown().way("", 0, 1).savePbf()));
                DataOutputStream out = new DataOutputStream(packed)) {
            while (in.available() > 0) {
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(in.readNBytes(in.readInt()));
                Fileformat.Blob old = Fileformat.Blob.parseFrom(in.readNBytes(header.getDatasize()));
                byte[] raw = old.hasRaw()
                        ? old.getRaw().toByteArray()
                        : new InflaterInputStream(old.getZlibData().newInput()).readAllBytes();
                byte[] frame = new byte[2 * raw.length + 99];
                int length = new ZstdCompressor().compress(raw, 0, raw.length, frame, 0, frame.length);
                byte[] blob = Fileformat.Blob.newBuilder()
                        .setRawSize(raw.length)
                        .setZstdData(ByteString.copyFrom(frame, 0, length))
                        .build()
                        .toByteArray();
                byte[] head =
                        header.toBuilder().setDatasize(blob.length).build().toByteArray();
                out.writeInt(head.length);
                out.write(head);
                out.write(blob);
            }
        }
        byte[] bytes = packed.toByteArray();
        assertIsTheRoad(bytes);
        bytes[bytes.length - 1]++;
        assertThatThrownBy(() -> Scratch.write(builder(bytes))).hasMessageContaining("damaged");
    }

    /** The crossing is a block long, which takes 26.7 s at the usual speed. Node 3 is outside the extract. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 | motorcar=yes duration=10 | | 600",
                "1 2 3 | motorcar=yes duration=10 | | 26.7",
                "1 2 | name=Ida | motor_vehicle=yes duration=00:20 | 1200",
                "1 2 | duration=10 | motorcar=no; motor_vehicle=yes duration=00:20 | 600",
                "1 2 | motor_vehicle=yes | motorcar=no | 26.7",
                "1 2 | motor_vehicle=no | motorcar=yes | ",
                "1 2 | motorcar=yes | duration=20; duration=10; duration=30 | 600",
                "1 2 | name=Ida | foot=yes | "
            })
    void aFerryTakesWhatItLacksFromItsRelations(String nodes, String tags, String relations, Double seconds)
            throws IOException {
        UnaryOperator<String> asXml =
                list -> ("route=ferry " + list).replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
        StringBuilder xml = new StringBuilder("<osm>" + NODES + "<way id='1'>"
                + nodes.replaceAll("\\d", "<nd ref='$0'/>") + asXml.apply(tags) + "</way>");
        for (String relation : relations == null ? new String[0] : relations.split(";", -1))
            xml.append("<relation id='1'><member type='way' ref='1' role=''/>" + asXml.apply("type=route " + relation)
                    + "</relation>");
        byte[] bytes = xml.append("</osm>").toString().getBytes(UTF_8);
        if (seconds == null)
            assertThatThrownBy(() -> routeAcross(bytes)).hasMessageContaining("no OpenStreetMap roads");
        else assertThat(routeAcross(bytes).seconds()).isCloseTo(seconds, within(0.1));
    }

    static Stream<Arguments> noMaps() {
        return Stream.of(
                Arguments.of(
                        "<osm>" + NODES + WAY + "<remark> runtime error: Query timed out </remark></osm>",
                        "Query timed out"),
                Arguments.of("{'elements': [], 'remark': 'runtime error: out of memory'}", "cut this answer short"),
                Arguments.of(
                        "<osm>" + NODES + WAY + "<way id='1' version='2' visible='false'/></osm>", "this is a history"),
                Arguments.of(
                        "<osm>" + WAY + NODES + "<way id='1' version='2'><tag k='building' v='yes'/></way></osm>",
                        "two versions of way 1"),
                Arguments.of(
                        "<osm>" + WAY + NODES + "<way id='1'><tag k='highway' v='construction'/></way></osm>",
                        "two versions of way 1"),
                Arguments.of(
                        "<osm><relation id='5' version='1'><tag k='type' v='route'/><tag k='route' v='ferry'/></relation>"
                                + WAY + NODES + "<relation id='5' version='2'/></osm>",
                        "two versions of relation 5"),
                Arguments.of("<osmChange><create>" + NODES + WAY + "</create></osmChange>", "a file of changes"),
                Arguments.of("<osm><action type='create'>" + NODES + WAY + "</action></osm>", "a file of changes"),
                Arguments.of("n25177185 v5 dV c0 T x7.4 y43.7", "as OPL or O5M"),
                Arguments.of("<osm>" + WAY + "</osm>", "but not their nodes"),
                Arguments.of(
                        "<osm><way id='1'><nd lon='0' lat='0'/>" + ROAD + "</way></osm>", "lacks the ids of its nodes"),
                Arguments.of("{'elements': [" + JSON_WAY + "}", "cut short"));
    }

    @ParameterizedTest
    @MethodSource("noMaps")
    void refusesWhatIsNoWholeMap(String text, String cause) {
        assertThatThrownBy(() -> Scratch.write(builder(text.replace('\'', '"').getBytes(UTF_8))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void saysWhatItCouldNotUse() throws IOException {
        List<String> notices = new ArrayList<>();
        TestTown town = new TestTown()
                .way("", 0, 1)
                .way("route=ferry motorcar=yes duration=soon", 2, 3)
                .restriction("restriction=no_left_turn", 1, 1, 2);
        Scratch.write(IndexBuilder.fromFile(town.saveXml()).progress(Scratch.notices(notices::add)));
        assertThat(String.join("\n", notices)).contains("members do not join: 1", "duration cannot be read: 1");
    }

    @Test
    void refusesEntitiesEndlessSpaceAndCutFiles() throws IOException {
        String xml = Files.readString(RoadsTest.ring("").saveXml());
        byte[] pbf = Files.readAllBytes(RoadsTest.ring("").savePbf());
        Map<String, byte[]> faults = Map.of(
                "entities are never resolved",
                        xml.replace("<osm", "<!DOCTYPE osm [<!ENTITY e SYSTEM 'secret.txt'>]><osm")
                                .getBytes(UTF_8),
                "hold no data", ("<osm><!--" + " ".repeat(9_000_000)).getBytes(UTF_8),
                "the XML is damaged or cut short", xml.substring(0, 300).getBytes(UTF_8),
                "the PBF data is damaged or cut short", Arrays.copyOf(pbf, pbf.length - 5));
        faults.forEach((message, bytes) -> assertThatThrownBy(
                        () -> Scratch.write(IndexBuilder.fromFile(Files.write(Scratch.file(), bytes))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
    }

    private static IndexBuilder builder(byte[] bytes) throws IOException {
        return IndexBuilder.fromFile(Files.write(Scratch.file(), bytes));
    }

    private static void assertIsTheRoad(byte[] bytes) throws IOException {
        assertThat(routeAcross(bytes).metres()).isCloseTo(TestTown.BLOCK, within(0.01));
    }

    private static RoadRoute routeAcross(byte[] bytes) throws IOException {
        try (RouteIndex index = Scratch.open(builder(bytes))) {
            RoadMap roads = index.roadMap().orElseThrow();
            return roads.route(
                            index.router(),
                            roads.nearest(-1, 0, 1).get(0),
                            roads.nearest(1, 0, 1).get(0))
                    .orElseThrow();
        }
    }
}
