package dev.cairn.server.viewer;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.maps.Catalog;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import io.vertx.core.http.HttpMethod;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The page at {@code /}, and the routes that only it uses. */
public final class Viewer {
    private static final int MOST_PORTALS = 1000;

    private final Catalog catalog;
    private final Map<RouteIndex, Edition> editions = new WeakHashMap<>();

    /**
     * What is kept for one version of a map.
     *
     * @param version differs for each file that is swapped in, and for each run of the server
     */
    private record Edition(String version, @Nullable Canvas canvas) {}

    private interface Answer {
        Reply to(Call call, RouteIndex index, Router router, Edition edition);
    }

    public Viewer(Catalog catalog) {
        this.catalog = catalog;
    }

    public List<Endpoint> endpoints() {
        List<Endpoint> all = new ArrayList<>(PageFiles.endpoints());
        all.addAll(List.of(
                onMap(HttpMethod.GET, "view", (call, index, router, edition) -> view(call, index, edition)),
                onMap(
                        HttpMethod.GET,
                        "version",
                        (call, index, router, edition) -> call.workplace().json(edition.version())),
                onMap(
                        HttpMethod.GET,
                        "tile/{zoom}/{column}/{row}",
                        (call, index, router, edition) -> image(call, index, edition)),
                onMap(
                        HttpMethod.GET,
                        "names/{zoom}/{column}/{row}",
                        (call, index, router, edition) -> names(call, index, edition)),
                onMap(HttpMethod.POST, "route", Viewer::routes),
                onMap(
                        HttpMethod.POST,
                        "reach",
                        (call, index, router, edition) ->
                                call.workplace().json(new PageQuery(call, index, router, edition.canvas()).reach()))));
        return all;
    }

    private Endpoint onMap(HttpMethod method, String path, Answer answer) {
        return Endpoint.slow(
                method,
                "/viewer/{name}/" + path,
                call -> catalog.named(call).with((index, router) -> answer.to(call, index, router, edition(index))));
    }

    /** Made on first use, since a graph's canvas holds all its coordinates. */
    private synchronized Edition edition(RouteIndex index) {
        return editions.computeIfAbsent(
                index,
                same -> new Edition(
                        UUID.randomUUID().toString(), Canvas.of(index).orElse(null)));
    }

    private static Reply view(Call call, RouteIndex index, Edition edition) {
        List<List<List<Integer>>> portals = new ArrayList<>();
        index.forEachPortal((from, to, length) -> {
            if (portals.size() <= MOST_PORTALS)
                portals.add(List.of(List.of(index.x(from), index.y(from)), List.of(index.x(to), index.y(to))));
        });
        Map<String, Object> view = Json.object(
                "info", Answers.info(call.segment("name"), index),
                "version", edition.version(),
                "mostChanges", Settings.MOST_CHANGES,
                "portals", portals.stream().limit(MOST_PORTALS).toList(),
                "hasMorePortals", portals.size() > MOST_PORTALS);
        if (edition.canvas() != null) view.put("frame", frameOf(edition.canvas()));
        return call.workplace().json(view);
    }

    private static Map<String, Object> frameOf(Canvas canvas) {
        AffineTransform frame = canvas.frame();
        return Json.object(
                "bounds", Encoding.json(canvas.bounds()),
                "origin", Encoding.json(new Point2D.Double(frame.getTranslateX(), frame.getTranslateY())),
                "span", Encoding.json(new Point2D.Double(frame.getScaleX(), frame.getScaleY())),
                "deepestZoom", canvas.deepestZoom());
    }

    private static Reply image(Call call, RouteIndex index, Edition edition) {
        Canvas canvas = edition.canvas();
        if (canvas == null) throw new Refusal(404, "this graph has no coordinates to draw");
        BufferedImage image = canvas.draw(index, tile(call, canvas));
        return call.workplace().reply("image/png", png -> Encoding.writePng(image, png));
    }

    private static Reply names(Call call, RouteIndex index, Edition edition) {
        if (!(edition.canvas() instanceof RoadCanvas canvas)) throw new Refusal(404, "only roads have names");
        return call.workplace().json(StreetNames.on(index.roadMap().orElseThrow(), canvas, tile(call, canvas)));
    }

    private static Tile tile(Call call, Canvas canvas) {
        int zoom = below(call, "zoom", canvas.deepestZoom() + 1);
        return new Tile(zoom, below(call, "column", 1 << zoom), below(call, "row", 1 << zoom));
    }

    private static int below(Call call, String segment, int limit) {
        long value = Decimals.parseWhole(call.segment(segment));
        if (value < 0 || value >= limit) throw new Refusal(404, "there is no such tile");
        return (int) value;
    }

    private static Reply routes(Call call, RouteIndex index, Router router, Edition edition) {
        Map<String, Object> answer = new PageQuery(call, index, router, edition.canvas()).routes();
        answer.put("version", edition.version());
        return call.workplace().json(answer);
    }
}
