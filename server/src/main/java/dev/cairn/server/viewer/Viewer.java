package dev.cairn.server.viewer;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.server.api.RequestChanges;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.maps.Catalog;
import dev.cairn.server.maps.ServedMap;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import io.vertx.core.http.HttpMethod;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The page at {@code /}, and the routes that only it uses. They speak in the units of a {@link Canvas}. */
public final class Viewer {
    private final Catalog catalog;
    private final Map<RouteIndex, Canvas> canvases = new WeakHashMap<>();

    public Viewer(Catalog catalog) {
        this.catalog = catalog;
    }

    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.page("/", "viewer/index.html", "text/html"),
                Endpoint.page("/viewer/viewer.js", "viewer/viewer.js", "text/javascript"),
                Endpoint.page("/viewer/address.js", "viewer/address.js", "text/javascript"),
                Endpoint.page("/viewer/figures.js", "viewer/figures.js", "text/javascript"),
                Endpoint.page("/viewer/viewer.css", "viewer/viewer.css", "text/css"),
                Endpoint.slow(HttpMethod.GET, "/viewer/{name}/view", this::view),
                Endpoint.slow(HttpMethod.GET, "/viewer/{name}/tile/{zoom}/{column}/{row}", this::tile),
                Endpoint.slow(HttpMethod.POST, "/viewer/{name}/route", this::route));
    }

    /** Made on first use, since a graph's holds all its coordinates. */
    private synchronized Canvas canvas(RouteIndex index) {
        return canvases.computeIfAbsent(index, Canvas::of);
    }

    private Reply view(Call call) {
        ServedMap map = catalog.named(call);
        Canvas canvas = map.with((index, router) -> canvas(index));
        AffineTransform frame = canvas.frame();
        return call.workplace()
                .json(Json.object(
                        "extent",
                        json(canvas.extent()),
                        "origin",
                        json(new Point2D.Double(frame.getTranslateX(), frame.getTranslateY())),
                        "span",
                        json(new Point2D.Double(frame.getScaleX(), frame.getScaleY())),
                        "deepestZoom",
                        canvas.deepestZoom(),
                        "mostChanges",
                        Settings.MOST_CHANGES,
                        "version",
                        map.version()));
    }

    private Reply tile(Call call) {
        ServedMap map = catalog.named(call);
        BufferedImage tile = map.with((index, router) -> {
            Canvas canvas = canvas(index);
            int zoom = below(call, "zoom", canvas.deepestZoom() + 1);
            BufferedImage image = new BufferedImage(Canvas.TILE, Canvas.TILE, BufferedImage.TYPE_INT_ARGB);
            canvas.draw(index, zoom, below(call, "column", 1 << zoom), below(call, "row", 1 << zoom), image);
            return image;
        });
        return call.workplace().reply("image/png", png -> {
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(tile, "png", out);
            }
        });
    }

    private static int below(Call call, String segment, int limit) {
        long value = Decimals.parseWhole(call.segment(segment));
        if (value < 0 || value >= limit) throw new Refusal(404, "there is no such tile");
        return (int) value;
    }

    private Reply route(Call call) {
        ServedMap map = catalog.named(call);
        return map.with((index, router) -> {
            Canvas canvas = canvas(index);
            Notation notation = Notation.of(
                    index,
                    false,
                    canvas.slack(),
                    false,
                    RequestChanges.read(Body.of(call, RequestChanges.FIELD), call, index)
                            .edits());
            List<Place> ends = Stream.of("from", "to")
                    .map(end -> canvas.placeAt(
                            notation,
                            new Point2D.Double(
                                    Decimals.parse(call.required(end + "X")),
                                    Decimals.parse(call.required(end + "Y")))))
                    .toList();
            Trip trip = notation.newTrip();
            long start = System.nanoTime();
            Status status = trip.find(router, ends.get(0), ends.get(1), true);
            double micros = (System.nanoTime() - start) / 1000.0;
            Map<String, Object> answer = Answers.route(notation, trip, status, true);
            Answers.addStreets(answer, trip);
            if (status == Status.OK)
                answer.put("path", canvas.line(trip).stream().map(Viewer::json).toList());
            answer.putAll(Json.object(
                    "micros",
                    micros,
                    "version",
                    map.version(),
                    "statuses",
                    ends.stream().map(end -> Answers.word(end.status())).toList(),
                    "ends",
                    trip.ends(ends.get(0), ends.get(1)).stream()
                            .map(end -> end.status() == Status.OK ? json(canvas.locate(end)) : Json.NULL)
                            .toList()));
            return call.workplace().json(answer);
        });
    }

    /** Six decimals would be too few for a huge map. */
    private static Json.Value json(Point2D point) {
        return json -> json.writeArray(new double[] {point.getX(), point.getY()}, 0, 2);
    }
}
