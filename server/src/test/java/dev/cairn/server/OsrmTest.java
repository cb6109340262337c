package dev.cairn.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.server.http.Settings;
import dev.cairn.server.osrm.Polyline;
import dev.cairn.text.io.Words;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.pointer.JsonPointer;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OSRM's API on an invented town, asked over a bare socket, since its clients send what a URI does not allow. */
class OsrmTest {
    private static final String ASH = "-0.002,50";
    private static final String CEDAR = "-0.002,50.002";

    /** As Leaflet Routing Machine 3.2 sends them. */
    private static final String LEAFLET = "?overview=false&alternatives=true&steps=true&hints=;";

    private static final List<String> LOG = new CopyOnWriteArrayList<>();
    private static Server server;

    private record Answer(String head, String text) {
        JsonObject json() {
            return new JsonObject(text);
        }

        Object at(String pointer) {
            return JsonPointer.from(pointer).queryJson(json());
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        IndexBuilder.fromFile(Path.of("../conformance/src/test/resources/inputs/streets.osm"))
                .write(folder.resolve("town.cairn"));
        server = Server.start(
                Map.of("town", folder.resolve("town.cairn")),
                new Settings("127.0.0.1", 0, List.of(), Duration.ofSeconds(20), 100_000, LOG::add));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-0.002,50;-0.002,50.002|depart Ash Street, turn left Birch Lane, turn left Cedar Row, arrive Cedar Row",
                "-0.002,50;0.002,50|depart Ash Street, arrive Ash Street",
                "-0.002,50;-0.002,50|depart Ash Street, arrive Ash Street",
                "0.002,50;0.0033,49.9895|depart Ash Street, roundabout right 1 Dock Road, exit roundabout right 1 Dock Road, notification straight The Ferry, notification straight Quay, arrive Quay",
                "0.002,50;0.0098,50.008|depart Ash Street, roundabout right 2 Elm Way, exit roundabout right 2 Elm Way, on ramp slight left, merge slight right, off ramp slight right, arrive"
            })
    void tellsLeafletTheWay(String coordinates, String expected) {
        Answer answer = get("/route/v1/driving/" + coordinates + LEAFLET);
        assertThat(told(answer)).isEqualTo(expected);
        for (String total : List.of("distance", "duration"))
            assertThat(steps(answer).mapToDouble(step -> step.getDouble(total)).sum())
                    .isCloseTo(((Number) answer.at("/routes/0/" + total)).doubleValue(), within(0.001));
    }

    @Test
    void anIsochroneIsRowsOrGeoJson() {
        assertThat(get("/v1/maps/town/reach?places=-0.003,50&within=10")
                        .at("/rows")
                        .toString())
                .isEqualTo("[[-0.003,50,0],[-0.001,50,7.917]]");
        Answer posted = ask(
                "POST /v1/maps/town/reach",
                "{\"places\": [[-0.003, 50]], \"within\": [10, 60], \"geojson\": true, \"changes\": [[1, 2, 5]]}");
        assertThat(posted.at("/features/1/geometry/type")).isEqualTo("Polygon");
        assertThat(get("/v1/maps/town/reach?places=0,50;50,0").text()).contains("\"outside\"", "[1]");
    }

    @Test
    void eachOfLeafletsLegsDepartsAndArrives() {
        Answer answer = get("/route/v1/driving/" + ASH + ";0,50;" + CEDAR + LEAFLET + ";");
        assertThat(told(answer)).isEqualTo("depart Ash Street, arrive Ash Street");
        assertThat(answer.at("/routes/0/legs/1/steps/0/maneuver/bearing_after")).isEqualTo(270);
    }

    @Test
    void aStopThatIsNoWaypointEndsNoLeg() {
        String through =
                "/route/v1/driving/" + ASH + ";0,50;" + CEDAR + "?steps=true&waypoints=0;2&annotations=nodes,distance";
        assertThat(told(get(through)))
                .startsWith("depart Ash Street, continue uturn Ash Street, turn right Birch Lane");
        assertThat(get(through).at("/routes/0/legs/0/summary")).isEqualTo("Ash Street, Birch Lane");
        assertThat((Double) get(through + "&continue_straight=true").at("/routes/0/distance"))
                .isGreaterThan((Double) get(through).at("/routes/0/distance"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "/route/v1/x/-0.002,50;0.002,50?annotations=true|/routes/0/legs/0/annotation/nodes|[1,2,3,10]",
                "/route/v1/x/-0.002,50;0,50;0.002,50?geometries=geojson|/routes/0/geometry/coordinates|[[-0.002,50],[0,50],[0.002,50]]",
                "/route/v1/x/-0.002,50;0.002,50?bearings=270,10;&overview=full&geometries=geojson|/routes/0/geometry/coordinates/1|[-0.003,50]",
                "/route/v1/x/0.002,50;0.0033,49.9895?steps=true|/routes/0/legs/0/steps/3/mode|ferry",
                "/route/v1/x/-0.002,50;0,50.002?snapping=any&generate_hints=false|/waypoints/1/hint|null",
                "/route/v1/x/polyline(_sdpHnK?_X)?overview=false|/waypoints/1/location|[0.002,50]",
                "/route/v1/x/polyline%28_sdpHnK?_X%29|/routes/0/geometry|_sdpHnK?_X",
                "/route/v1/x/-0.002,50.03;-0.001,50.03|/waypoints/0/name|Fen Drove",
                "/route/v1/x/-0.002,50;0,50;0.002,50?overview=by_legs&geometries=geojson|/routes/0/legs/1/geometry/coordinates/0|[0,50]",
                "/route/v1/x/-0.002,50;0.002,50?overview=by_legs|/routes/0/geometry|null",
                "/route/v1/x/-0.002,50;0.002,50?annotations=datasources&exclude=none|/routes/0/legs/0/annotation/metadata/datasource_names/0|lua profile",
                "/table/v1/x/0.0091,50.004;0.0091,50.005?fallback_speed=10&scale_factor=1e6&annotations=true|/durations/1/1|0",
                "/table/v1/x/0.0091,50.004;0.0091,50.005?annotations=false|/durations|null",
                "/nearest/v1/x/0,50.0001|/waypoints/0/nodes|[2,3]",
                "/nearest/v1/x/-0.0008,50.0001?bearings=0,20|/waypoints/0/name|Birch Lane",
                "/table/v1/x/0.0091,50.004;0.0091,50.005?annotations=distance|/distances|[[0,111.19508],[null,0]]",
                "/table/v1/x/0.0091,50.004;0.0091,50.005?fallback_speed=10&scale_factor=2|/durations/1|[22.239016,0]",
                "/table/v1/x/0.0091,50.004;0.0091,50.005?fallback_speed=10|/fallback_speed_cells|[[1,0]]",
                "/table/v1/x/-0.002,50;0,49?radiuses=9;9|/message|Could not find a matching segment for coordinate 1",
                "/table/v1/x/-0.002,50;0,50?scale_factor=0|/code|InvalidOptions",
                "/route/v1/x/0.0091,50.005;0.0091,50.004|/code|NoRoute",
                "/route/v1/x/0,50;0,50;0,50?waypoints=0;1|/code|InvalidValue",
                "/route/v1/x/0,50;0,50?bearings=400,9;|/code|InvalidValue",
                "/table/v1/x/polyline()|/code|InvalidQuery",
                "/table/v1/x/0,50?scale_factor=1e300|/code|InvalidOptions",
                "/route/v1/x/0,50;0,50?alternatives=some|/code|InvalidOptions",
                "/routes/v1/x/0,50;0,50|/code|InvalidService",
                "/match/v1/x/0,50;0,50|/code|InvalidService",
                "/route/v1/x/0,50;0,50?approaches=;near|/code|InvalidOptions",
                "/route/v1/x/-0.002,50;0,50?steps=true|/routes/0/legs/0/steps/0/driving_side|right",
                "/route/v1/x/-0.0015,50.00005;0,50?steps=true&approaches=curb;|/routes/0/legs/0/steps/0/maneuver/bearing_after|270",
                "/route/v1/x/-0.0015,50.00005;0,50?steps=true&approaches=opposite;|/routes/0/legs/0/steps/0/maneuver/bearing_after|90",
                "/v1/maps/town/route?from=-0.002,50&to=-0.002,50.002&streets=true|/streets/1|Birch Lane",
                "/v1/maps/town/route?from=-0.002,49.999&to=0,50|/from_snapped_metres|111.19508"
            })
    void honoursItsOptions(String target, String pointer, String expected) {
        assertThat(String.valueOf(get(target).at(pointer))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0.0015,50", "-0.0015,50;-0.0012,50", "0,50", "-0.001,50", "-0.002,50", "0.002,50"})
    void aStopOnTheWayThatIsNoWaypointChangesNoList(String stops) {
        String options = "?annotations=true&overview=full&geometries=geojson";
        Answer direct = get("/route/v1/x/-0.002,50;0.002,50" + options);
        Answer through = get("/route/v1/x/-0.002,50;" + stops + ";0.002,50" + options + "&waypoints=0;"
                + (stops.split(";", -1).length + 1));
        for (String list : List.of("geometry/coordinates", "legs/0/annotation/nodes"))
            assertThat(through.at("/routes/0/" + list)).isEqualTo(direct.at("/routes/0/" + list));
        assertThat(metresOfSegments(through)).containsExactly(metresOfSegments(direct), within(0.001));
    }

    private static double[] metresOfSegments(Answer answer) {
        return ((JsonArray) answer.at("/routes/0/legs/0/annotation/distance"))
                .stream().mapToDouble(metres -> ((Number) metres).doubleValue()).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "route|-0.002,50;0,50;0.002,50?steps=true&waypoints=0;2&annotations=nodes,speed&bearings=270,10;;&radiuses=;unlimited;9|{'coordinates': [[-0.002,50],[0,50],[0.002,50]], 'steps': true, 'waypoints': [0,2], 'annotations': ['nodes','speed'], 'bearings': [[270,10],null,null], 'radiuses': [null,'unlimited',9], 'exclude': [], 'hints': null}",
                "table|polyline(_sdpHnK?_X)?sources=1&annotations=duration,distance|{'coordinates': 'polyline(_sdpHnK?_X)', 'sources': [1], 'annotations': true, 'format': 'json'}",
                "table|0.0001,50.flatbuffers|{'coordinates': [[0.0001,50]], 'format': 'flatbuffers'}"
            })
    void aPostAnswersAsItsUrlDoes(String service, String rest, String body) {
        assertThat(ask("POST /" + service + "/v1/x", body.replace('\'', '"')).text())
                .isEqualTo(get("/" + service + "/v1/x/" + rest).text())
                .containsPattern("Ok|NotImplemented");
    }

    @Test
    void aLongAnswerIsWholeAndHasItsLengthAhead() {
        Answer table = get("/table/v1/x/" + places(316) + "?annotations=duration,distance");
        assertThat(table.head())
                .containsIgnoringCase("Content-Length: " + table.text().length())
                .doesNotContainIgnoringCase("chunked");
        assertThat(table.text().length()).isGreaterThan(1 << 20);
        assertThat(table.at("/distances/315/0"))
                .isEqualTo(table.at("/distances/0/315"))
                .isNotNull();
        assertThat(get("/table/v1/x/" + places(317)).at("/code")).isEqualTo("TooBig");
        assertThat(get("/table/v1/x/" + places(1000) + "?sources=0").at("/durations/0/999"))
                .isNotNull();
        assertThat(get("/route/v1/x/" + places(500) + "?steps=true").at("/routes/0/legs/498/summary"))
                .isEqualTo("Ash Street");
        assertThat(get("/route/v1/x/" + places(501)).at("/code")).isEqualTo("TooBig");
    }

    /** The example in Google's description of the encoding. */
    @Test
    void encodesPolylines() {
        List<Point2D> line = List.of(
                new Point2D.Double(-120.2, 38.5),
                new Point2D.Double(-120.95, 40.7),
                new Point2D.Double(-126.453, 43.252));
        Polyline polyline = new Polyline(1e5);
        String text = line.stream()
                .map(point -> polyline.encode(point.getX(), point.getY()))
                .collect(Collectors.joining());
        assertThat(text).isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
        assertThat(Polyline.decode(text, 1e5)).isEqualTo(line);
    }

    /** Set {@code -Drounds} for a longer run. */
    @Test
    void noGarbledRequestFailsTheServer() {
        Random random = new Random(7);
        List<String> targets = List.of(
                "/route/v1/x/" + ASH + ";0,50;" + CEDAR
                        + "?steps=true&waypoints=0;2&annotations=nodes,speed&continue_straight=true&bearings=90,45;;&radiuses=9;;99",
                "/route/v1/x/polyline6(_gwj~A~{B?_yF)?overview=full&geometries=polyline6&steps=true",
                "/table/v1/x/polyline(_sdpHnK?_X)?sources=0;1&destinations=1&fallback_speed=5&scale_factor=2&annotations=duration,distance",
                "/nearest/v1/x/" + ASH + ".json?number=3&bearings=0,20");
        Map<String, String> bodies = Map.of(
                "route",
                        "{'from': [0,50], 'to': '-0.002,50', 'streets': true, 'changes': [[2,3,'closed'], {'from': 1, 'to': 2, 'km/h': 5}]}",
                "matrix", "{'sources': [[0,50], '0,50.03'], 'targets': [[-0.002,50]], 'changes': [[2,3,0]]}");
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            for (String target : targets) assertIsAnswered("GET " + garbled(target, random), "");
            for (String service : List.of("route", "matrix"))
                assertIsAnswered(
                        "POST /v1/maps/town/" + service,
                        garbled(bodies.get(service).replace('\'', '"'), random));
        }
        assertThat(LOG).isEmpty();
    }

    private static void assertIsAnswered(String line, String body) {
        Answer answer = ask(line, body);
        assertThat(answer.head()).as("%s %s", line, body).matches("(?s)HTTP/1\\.\\d [24]\\d\\d .*");
        assertThat(answer.json().fieldNames()).as("%s %s", line, body).isNotEmpty();
    }

    private static String garbled(String text, Random random) {
        List<String> pieces = Words.of(
                "; , ? & = % %00 %ff ( ) / . - 0 9 1e308 1e-320 NaN 99999999999999999999 ~~~~~~~~~ \\ [ ] { } \" null true é");
        StringBuilder garbled = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = 2 + random.nextInt(garbled.length() - 2);
            garbled.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0 ? "" : pieces.get(random.nextInt(pieces.size())));
        }
        return garbled.toString();
    }

    private static String places(int count) {
        return IntStream.range(1, count + 1)
                .mapToObj(i -> String.format(Locale.ROOT, "%.6f,50", i / 1e6 - 0.002))
                .collect(Collectors.joining(";"));
    }

    private static Stream<JsonObject> steps(Answer answer) {
        return ((JsonArray) answer.at("/routes/0/legs/0/steps")).stream().map(JsonObject.class::cast);
    }

    private static String told(Answer answer) {
        return steps(answer)
                .map(step -> Stream.concat(
                                Stream.of("type", "modifier", "exit").map(step.getJsonObject("maneuver")::getString),
                                Stream.of(step.getString("name")))
                        .filter(word -> word != null && !word.isEmpty())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", "));
    }

    private static Answer get(String target) {
        return ask("GET " + target, "");
    }

    private static Answer ask(String line, String body) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.setSoTimeout(30_000);
            String head = line + " HTTP/1.1\r\nHost: x\r\nConnection: close\r\nContent-Length: "
                    + body.getBytes(UTF_8).length;
            socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(parts[0], parts[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
