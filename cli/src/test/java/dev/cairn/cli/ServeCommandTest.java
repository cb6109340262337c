package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.cairn.cli.console.Streams;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    private static final String NAME = "<i>yard";
    private static Thread serving;
    private static Path index;
    private static String url;

    @BeforeAll
    static void serve(@TempDir Path folder) throws Exception {
        index = folder.resolve(NAME + ".cairn");
        Run.of("build", "../maps/rooms.map", "-o", index).output();
        StringWriter err = new StringWriter();
        serving = new Thread(() -> Cairn.run(
                new Streams(System.in, OutputStream.nullOutputStream(), new PrintWriter(err), false),
                "serve",
                index.toString(),
                "--port",
                "0"));
        serving.start();
        while (serving.isAlive() && !err.toString().endsWith("\n")) Thread.sleep(10);
        assertThat(err.toString()).startsWith("serving at http://127.0.0.1:");
        url = err.toString().substring("serving at ".length()).strip();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        serving.interrupt();
        serving.join();
    }

    @Test
    void answersAsBatchDoes() throws Exception {
        Random random = new Random(1);
        String queries = Stream.generate(
                        () -> random.ints(4, 0, 132).mapToObj(String::valueOf).collect(Collectors.joining(" ")))
                .limit(200)
                .collect(Collectors.joining("\n"));
        HttpClient client = HttpClient.newHttpClient();
        for (String line : Run.withInput(queries, "batch", index, "-", "--paths")
                .output()
                .lines()
                .skip(1)
                .toList()) {
            String[] row = line.split("\t", -1);
            URI uri = URI.create(
                    url + "v1/maps/%%3Ci%%3Eyard/route?from=%s,%s&to=%s,%s".formatted(row[0], row[1], row[2], row[3]));
            String figures = row[5].isEmpty()
                    ? ""
                    : ", \"length\": %s, \"turns\": %s, \"path\": [[%s]]"
                            .formatted(row[5], row[6], row[7].replace(" ", "],["));
            assertThat(client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .isEqualTo("{\"status\": \"" + row[4] + "\"" + figures + "}");
        }
    }

    @Test
    void twoClicksShowARouteAndAPaintedWallCutsIt() throws IOException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "chromium is on the PATH");
        try (Playwright playwright = Playwright.create(
                        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
                Browser browser = playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium.get()))) {
            Page page = browser.newPage(
                    new Browser.NewPageOptions().setViewportSize(800, 800).setHasTouch(true));
            List<String> requests = new ArrayList<>();
            page.onRequest(request -> requests.add(request.url()));
            page.navigate(url);
            page.getByText("Click where to start").waitFor();
            page.mouse().click(80, 720);
            page.touchscreen().tap(720, 80);
            page.getByText("turns").waitFor();
            page.evaluate("new Promise(requestAnimationFrame)");
            assertThat(page.locator("option").textContent()).isEqualTo(NAME);
            assertThat(Double.parseDouble(
                            page.locator("dd").first().textContent().replace(" cells", "")))
                    .isGreaterThan(150);
            BufferedImage shot = ImageIO.read(new ByteArrayInputStream(page.screenshot()));
            assertThat(IntStream.of(shot.getRGB(0, 0, 800, 800, null, 0, 800))
                            .filter(pixel -> pixel == 0xFFE4572E)
                            .count())
                    .isGreaterThan(1500);
            String before = page.locator("dd").first().textContent();
            page.getByText("Paint walls").click();
            page.mouse().move(1, 400);
            page.mouse().down();
            page.mouse().move(799, 400);
            page.mouse().up();
            page.getByText("No route joins these places").waitFor();
            assertThat(page.locator("#pointer").textContent()).matches("\\d+,\\d+");
            page.waitForURL(Pattern.compile("#map=%3Ci%3Eyard&from=\\d+,\\d+&to=\\d+,\\d+&walls="));
            page.reload();
            page.getByText("No route joins these places").waitFor();
            page.getByText("Remove them").click();
            page.getByText("turns").waitFor();
            assertThat(page.locator("dd").first().textContent()).isEqualTo(before);
            page.navigate(url + "#map=%3Ci%3Eyard&from=1,1&to=-5,1");
            page.getByText("The target is outside the map.").waitFor();
            assertThat(requests).allMatch(request -> request.startsWith(url));
        }
    }
}
