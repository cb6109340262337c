package dev.cairn.server.viewer;

import static java.util.Objects.requireNonNull;

import dev.cairn.server.http.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** The files of the page, and those of Leaflet from its WebJar, so that it loads nothing from another host. */
final class PageFiles {
    private static final List<String> OWN = List.of(
            "viewer.css",
            "viewer.js",
            "address.js",
            "brush.js",
            "chart.js",
            "drawing.js",
            "panel.js",
            "server.js",
            "stage.js",
            "walls.js",
            "words.js");
    private static final List<String> OF_LEAFLET = List.of("leaflet.css", "leaflet.js");

    private PageFiles() {}

    static List<Endpoint> endpoints() {
        List<Endpoint> all = new ArrayList<>(List.of(Endpoint.page("/", "viewer/index.html", "text/html")));
        String leaflet = "/META-INF/resources/webjars/leaflet/" + leafletVersion() + "/dist/";
        for (String name : OWN) all.add(file("viewer/", name));
        for (String name : OF_LEAFLET) all.add(file(leaflet, name));
        return all;
    }

    private static Endpoint file(String folder, String name) {
        return Endpoint.page("/viewer/" + name, folder + name, name.endsWith(".css") ? "text/css" : "text/javascript");
    }

    private static String leafletVersion() {
        try (InputStream in = requireNonNull(
                PageFiles.class.getResourceAsStream("/META-INF/maven/org.webjars.npm/leaflet/pom.properties"))) {
            Properties artifact = new Properties();
            artifact.load(in);
            return requireNonNull(artifact.getProperty("version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
