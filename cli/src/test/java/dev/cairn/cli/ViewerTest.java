package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.MouseButton;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.cairn.builder.IndexBuilder;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code cairn serve}, as users meet it. */
class ViewerTest {
    private static final String YARD = "map=%3Ci%3Eyard";
    private static final String ACROSS_THE_YARD = YARD + "&from=2,2&to=60,6";
    private static final String ACROSS_THE_TOWN = "map=town&from=0,0&to=0.01,0";
    private static final String NO_ROUTE = "No route joins these places.";

    /** Two streets of about one length join its west and its east. */
    private static final String TOWN = """
            <osm>
            <node id="1" lon="0" lat="0"/><node id="2" lon="0.001" lat="0"/><node id="3" lon="0.001" lat="0.002"/>
            <node id="4" lon="0.009" lat="0.002"/><node id="5" lon="0.009" lat="0"/><node id="6" lon="0.01" lat="0"/>
            <node id="7" lon="0.001" lat="-0.0023"/><node id="8" lon="0.009" lat="-0.0023"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
            <way id="2"><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="5"/><tag k="highway" v="primary"/>
            <tag k="maxspeed" v="30"/><tag k="name" v="&lt;b>Elm&lt;/b>"/></way>
            <way id="3"><nd ref="2"/><nd ref="7"/><nd ref="8"/><nd ref="5"/><tag k="highway" v="primary"/>
            <tag k="maxspeed" v="30"/><tag k="name" v="Oak Lane"/></way>
            <way id="4"><nd ref="5"/><nd ref="6"/><tag k="highway" v="residential"/></way>
            </osm>
            """;

    @TempDir
    static Path folder;

    private static Playwright playwright;
    private static Browser browser;
    private static Serving serving;

    @BeforeAll
    static void serve() throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(bin -> Path.of(bin, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "chromium is on the PATH");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium.get()));

        Path graph = Files.writeString(folder.resolve("graph.gr"), "p sp 3 2\na 1 2 5\na 2 3 7\n");
        Path coordinates =
                Files.writeString(folder.resolve("graph.co"), "p aux sp co 3\nv 1 0 0\nv 2 500 300\nv 3 1000 0\n");
        serving = Serving.on(
                0,
                // A pillar at 10,20, and a shelf from 40,20 to 46,26 that is hollow.
                index(
                        "<i>yard",
                        IndexBuilder.fromGrid(
                                64,
                                48,
                                (x, y) -> (x != 10 || y != 20) && Math.max(Math.abs(x - 43), Math.abs(y - 23)) != 3)),
                index("plain", IndexBuilder.fromGrid(1024, 1024, (x, y) -> true)),
                index("swapped", IndexBuilder.fromGrid(20, 10, (x, y) -> true)),
                index("floors", IndexBuilder.fromGrid(21, 8, (x, y) -> x != 10).portal(8, 4, 12, 4, 5)),
                index("hall", IndexBuilder.fromCosts(20, 10, (x, y) -> 3).worldFrame(0.5, 0, 0, 0)),
                index("town", IndexBuilder.fromFile(Files.writeString(folder.resolve("town.osm"), TOWN))),
                index("bare", IndexBuilder.fromFile(graph)),
                Files.writeString(folder.resolve("field.map"), "....\n....\n"),
                graph,
                "--coords",
                coordinates);
    }

    private static Path index(String name, IndexBuilder builder) throws IOException {
        Path file = folder.resolve(name + ".cairn");
        builder.write(file);
        return file;
    }

    @AfterAll
    static void stop() {
        if (serving != null) serving.close();
        if (playwright != null) playwright.close();
    }

    private static Visit visit(String query) {
        return new Visit(browser, serving.url(), query, 1000, 640);
    }

    @Test
    void clicksPlaceTheEndsEvenSideBySideAndARightClickChangesNothing() {
        try (Visit visit = visit("")) {
            assertThat(visit.page.locator("option").first().textContent()).isEqualTo("<i>yard");
            visit.page.mouse().click(500, 200);
            assertThat(visit.status()).isEqualTo("Click the map or type a place for the target.");
            Point2D start = visit.end("start");
            visit.page.mouse().click(start.getX() + 19, start.getY());
            assertThat(visit.figures()).isEqualTo("length2 cellsturns0");

            String address = visit.page.url();
            visit.page.mouse().click(800, 500, new Mouse.ClickOptions().setButton(MouseButton.RIGHT));
            assertThat(visit.settle().page.url()).isEqualTo(address);
            assertThat(visit.count(".route")).isOne();
        }
    }

    @Test
    void theEndsCanBeTypedDraggedAndSwapped() {
        try (Visit visit = visit(ACROSS_THE_YARD)) {
            Point2D start = visit.end("start");
            Point2D target = visit.end("target");
            visit.drag(target.getX(), target.getY(), target.getX(), start.getY());
            assertThat(visit.field("to")).isEqualTo("60,2");
            visit.press("Swap the ends");
            assertThat(visit.page.url()).endsWith("&from=60,2&to=2,2");
            visit.type("to", "60,46");
            assertThat(visit.figures()).isEqualTo("length44 cellsturns0");
            assertThat(visit.box("#map").contains(visit.box(".route"))).isTrue();
            visit.type("to", "-5,1");
            assertThat(visit.status()).isEqualTo("The target is outside the map.");
            visit.type("to", "<u>x");
            assertThat(visit.status()).contains("The target cannot be read", "<u>x");
        }
    }

    @Test
    void aReplacedFileShowsWithItsOwnSizeAndUnitsAndTheWallsStayWhereTheyWere() throws IOException {
        try (Visit visit = visit("map=swapped&from=0,0&to=6,0&walls=20_3.1.j.1")) {
            assertThat(visit.figures()).isEqualTo("length7.7 cellsturns2");
            index("swapped", IndexBuilder.fromGrid(50, 30, (x, y) -> true).worldFrame(2, 0, 0, 0));
            visit.awaitText("15.31 m");
            assertThat(visit.settle().page.url()).endsWith("&walls=50_3.1.1d.1");
            visit.type("to", "49,0");
            assertThat(visit.status()).isEmpty();
        }
    }

    @Test
    void aBlockedEndIsSaidToBeSoAndShowsWhereItMoved() {
        try (Visit visit = visit(YARD + "&from=2,2&to=10,20")) {
            assertThat(visit.status()).matches("The target is blocked, and the nearest open cell is (9,20|10,19)\\.");
            assertThat(visit.count(".moved.target")).isPositive();
            assertThat(visit.field("to")).isEqualTo("10,20");
            visit.type("to", "43,23");
            assertThat(visit.status()).isEqualTo(NO_ROUTE);
            visit.type("from", "10,20");
            assertThat(visit.status()).isEqualTo("The start is blocked.");
            assertThat(visit.count(".moved")).isZero();
        }
    }

    @Test
    void aBadLimitOfReachLeavesTheRouteAndAClickWhileAnotherMapOpensIsNoPlaceOnIt() {
        try (Visit visit = visit(ACROSS_THE_YARD)) {
            visit.type("within", "-1");
            assertThat(visit.status()).contains("from 0 up");
            assertThat(visit.count(".route")).isOne();

            visit.page.context().setOffline(true);
            visit.page.locator("#maps").selectOption("town");
            visit.page.mouse().click(700, 400);
            assertThat(visit.page.locator("#crosshair").isVisible()).isFalse();
            visit.page.context().setOffline(false);
            visit.page.waitForURL(Pattern.compile("#map=town$"));
        }
    }

    @Test
    void aLongStrokeOnALargeMapCutsTheRouteAndCanBeErasedAndUndone() {
        try (Visit visit = visit("map=plain&from=5,5&to=1018,1018")) {
            String before = visit.figures();
            double middle = visit.box("#map").getCenterX();
            visit.press("Paint walls");
            visit.strokeDown(middle);
            assertThat(visit.status()).isEqualTo(NO_ROUTE);
            assertThat(visit.count(".route")).isZero();
            visit.page.reload();
            assertThat(visit.status()).isEqualTo(NO_ROUTE);

            visit.press("Erase");
            visit.drag(middle - 20, 100, middle + 20, 100);
            assertThat(visit.figures()).startsWith("length").isNotEqualTo(before);
            visit.press("Undo");
            assertThat(visit.status()).isEqualTo(NO_ROUTE);
        }
    }

    @Test
    void whenNoMoreWallsFitItSaysSoAndTheRouteKeepsToThoseThatDo() {
        // Rows 1 to 9 are full, and so are 770 cells of the next.
        try (Visit visit = visit("map=plain&from=5,20&to=1018,1018&walls=1024_sg.7pe")) {
            visit.press("Paint walls");
            visit.strokeDown(visit.box("#map").getCenterX());
            assertThat(visit.status()).isEqualTo("No more walls fit. Erase some to paint others.");
            assertThat(visit.box(".wall").getHeight()).isLessThan(30);
            assertThat(visit.count(".route")).isOne();
        }
    }

    @Test
    void anEndThatWasPaintedOverComesBack() {
        try (Visit visit = visit(ACROSS_THE_YARD)) {
            String before = visit.figures();
            visit.press("Paint walls");
            visit.strokeDown(visit.end("target").getX());
            assertThat(visit.status()).startsWith("The target is blocked");
            visit.press("Remove all");
            assertThat(visit.figures()).isEqualTo(before);
            assertThat(visit.page.url()).endsWith(ACROSS_THE_YARD);
        }
    }

    @Test
    void aPinchWhilePaintingOnlyZooms() {
        try (Visit visit = visit(ACROSS_THE_YARD)) {
            visit.press("Paint walls");
            CDPSession fingers = visit.page.context().newCDPSession(visit.page);
            touch(fingers, "touchStart", 660);
            touch(fingers, "touchMove", 640);
            touch(fingers, "touchStart", 640, 720);
            for (int spread = 20; spread <= 60; spread += 20) touch(fingers, "touchMove", 640 - spread, 720 + spread);
            touch(fingers, "touchEnd");
            visit.page.waitForCondition(() -> visit.end("start").distance(visit.end("target")) > 900);
            assertThat(visit.settle().page.url()).endsWith(ACROSS_THE_YARD);

            touch(fingers, "touchStart", 600);
            touch(fingers, "touchMove", 700);
            touch(fingers, "touchEnd");
            visit.page.waitForURL(Pattern.compile("walls="));
        }
    }

    private static void touch(CDPSession session, String type, int... columns) {
        String points = IntStream.range(0, columns.length)
                .mapToObj(i -> "{'id': %d, 'x': %d, 'y': 450}".formatted(i, columns[i]))
                .collect(Collectors.joining(","));
        session.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString("{'type': '%s', 'touchPoints': [%s]}".formatted(type, points))
                        .getAsJsonObject());
    }

    @Test
    void aRosMapTakesMetresAndGivesThoseDriven() {
        try (Visit visit = visit("map=hall&from=0,9")) {
            visit.type("to", "4.25,0.25 m");
            assertThat(visit.figures()).isEqualTo("distance4 mlength × cost12 mturns0");
            assertThat(visit.page.locator(".leaflet-control-scale").textContent())
                    .endsWith(" m");
        }
    }

    @Test
    void aGridShowsItsPortalsStraightLinesAndReach() {
        try (Visit visit = visit("map=floors&from=0,0&to=20,4")) {
            assertThat(List.of(visit.count(".portal"), visit.count(".jump"))).containsExactly(3, 1);
            visit.page.getByLabel("Straight lines").check();
            assertThat(visit.figures()).contains("distance17.7 cells", "length22.7 cells", "smoothed21.9 cells");
            visit.type("within", "3");
            double cell = (visit.end("target").getX() - visit.end("start").getX()) / 20;
            assertThat(visit.box(".reached").getWidth()).isCloseTo(4 * cell, within(2.0));
        }
    }

    @Test
    void aServerThatHasStoppedLeavesNoStaleRouteAndThePageGoesOnWhenItIsBack() throws Exception {
        Path yard = folder.resolve("<i>yard.cairn");
        Serving first = Serving.on(0, yard);
        try (Visit visit = new Visit(browser, first.url(), YARD + "&from=2,2&to=60,46", 1000, 640)) {
            first.close();
            visit.press("Paint walls");
            visit.strokeDown(700);
            assertThat(visit.status()).startsWith("The server does not answer.");
            assertThat(visit.count(".route, dd")).isZero();
            try (Serving second = Serving.on(URI.create(first.url()).getPort(), yard)) {
                assertThat(second.url()).isEqualTo(first.url());
                visit.awaitText(NO_ROUTE);
            }
        } finally {
            first.close();
        }
    }

    @Test
    void aGraphTakesIdsAndClicksAndOneWithNoCoordinatesNamesTheOption() {
        try (Visit visit = visit("map=graph&from=1&to=3")) {
            assertThat(visit.figures()).isEqualTo("weight12nodes3");
            visit.page
                    .mouse()
                    .click(
                            visit.box(".route").getCenterX() + 9,
                            visit.box(".route").getMinY() + 9);
            assertThat(visit.field("to")).isEqualTo("2");

            visit.page.locator("#maps").selectOption("bare");
            assertThat(visit.status()).contains("--coords");
            visit.type("from", "2");
            visit.type("to", "3");
            assertThat(visit.figures()).isEqualTo("weight7nodes2");
        }
    }

    @Test
    void roadsHaveNamesTurnsAlternativesAndIsochronesAndNamesStayText() {
        try (Visit visit = visit(ACROSS_THE_TOWN)) {
            assertThat(visit.page.locator("#steps .words").allTextContents())
                    .containsSubsequence("Set out", "Turn left onto <b>Elm</b>", "Arrive");
            visit.page
                    .locator(".street", new Page.LocatorOptions().setHasText("<b>Elm</b>"))
                    .first()
                    .waitFor();
            assertThat(visit.count(".alternative")).isOne();
            visit.page.locator("#routes button").last().click();
            assertThat(visit.page.locator("#steps").textContent()).contains("Turn right onto Oak Lane");
            visit.type("within", "1");
            assertThat(visit.count(".isochrone")).isEqualTo(3);
            assertThat(visit.page.locator("#steps").textContent()).contains("Oak Lane");
            assertThat(visit.page.url()).contains("&route=1");
        }
    }

    @Test
    void aReloadAsksForTheSameRouteAndAShortOneIsInSecondsAndMetres() {
        try (Visit visit = visit(ACROSS_THE_TOWN)) {
            String clicked = visit.page
                    .waitForRequest("**/route", () -> visit.page.mouse().click(701, 233))
                    .postData();
            visit.settle();
            assertThat(visit.page.waitForRequest("**/route", visit.page::reload).postData())
                    .isEqualTo(clicked);
            visit.settle().type("to", "0.00018,0");
            assertThat(visit.figures()).matches("time\\d(\\.\\d)? sdistance20 m");
        }
    }

    @Test
    void onAPhoneThePanelNeverHidesTheRouteAndEachControlFitsAFinger() {
        try (Visit visit = new Visit(browser, serving.url(), ACROSS_THE_TOWN, 360, 720)) {
            for (int width : new int[] {720, 360}) {
                visit.page.setViewportSize(width, 1080 - width);
                for (String fold : List.of("Hide", "Show")) {
                    visit.press(fold);
                    visit.page.waitForCondition(() -> visit.box("#map").contains(visit.box(".route")));
                    assertThat(visit.box("aside")
                                    .createIntersection(visit.box("#map"))
                                    .isEmpty())
                            .isTrue();
                    assertThat(new Rectangle2D.Double(0, 0, width, 1080 - width).contains(visit.box("#map")))
                            .isTrue();
                }
            }
            assertThat(visit.page
                            .locator(
                                    ":is(button, select, input:not([type=checkbox]), .option label, .leaflet-bar a, .end):visible")
                            .all())
                    .hasSizeGreaterThan(10)
                    .allMatch(control -> Math.min(control.boundingBox().width, control.boundingBox().height) >= 44);

            visit.drag(50, 50, 300, 300);
            assertThat(visit.box("#map").contains(visit.box(".end.target"))).isFalse();
            visit.press("Fit");
            assertThat(visit.box("#map").contains(visit.box(".end.target"))).isTrue();
        }
    }

    @Test
    void theKeyboardAlonePlacesEndsAndPaints() {
        try (Visit visit = visit(YARD)) {
            tabTo(visit, "map");
            assertThat(visit.page.locator("#crosshair").isVisible()).isTrue();
            visit.page.keyboard().press("Enter");
            pan(visit, "ArrowRight", "Enter");
            assertThat(visit.figures()).isEqualTo("length4 cellsturns0");

            tabTo(visit, "paint");
            visit.page.keyboard().press("Space");
            tabTo(visit, "map");
            visit.page.keyboard().press("Enter");
            pan(visit, "ArrowUp", "Enter");
            assertThat(visit.status()).startsWith("The target is blocked");
            tabTo(visit, "undo");
            visit.page.keyboard().press("Enter");
            assertThat(visit.status()).isEmpty();
        }
    }

    private static void tabTo(Visit visit, String id) {
        for (int presses = 0; visit.page.locator("#" + id + ":focus").count() == 0; presses++) {
            assertThat(presses).as("presses of Tab to reach %s", id).isLessThan(40);
            visit.page.keyboard().press("Tab");
        }
    }

    private static void pan(Visit visit, String arrow, String then) {
        visit.page.keyboard().press(arrow);
        visit.page
                .locator(".leaflet-map-pane:not(.leaflet-pan-anim)")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        visit.page.keyboard().press(then);
    }
}
