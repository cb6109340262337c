package dev.cairn.server.viewer;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import dev.cairn.text.place.Place;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A graph with coordinates. */
record GraphCanvas(Linework lines) implements Canvas {
    private static final Color LINK = new Color(0x8A93A0);

    /** So many zooms past that at which evenly spread nodes would have a tile each. */
    private static final int CLOSER = 3;

    @Override
    public Rectangle2D bounds() {
        return lines.bounds();
    }

    @Override
    public AffineTransform frame() {
        return lines.frame();
    }

    @Override
    public int deepestZoom() {
        return Math.getExponent(Math.sqrt(sketch().pointCount())) + CLOSER;
    }

    @Override
    public BufferedImage draw(RouteIndex index, Tile tile) {
        return Tile.drawn(pen -> {
            Tile.setPen(pen, LINK, Math.min(2.5, 0.5 + 0.15 * tile.zoom()));
            lines.draw(index, tile.area(frame()), tile.toPixels(frame()), pen);
        });
    }

    @Override
    public Point2D locate(Place place) {
        return new Point2D.Double(sketch().x(place.node()), sketch().y(place.node()));
    }

    int nearestNode(double x, double y) {
        Sketch sketch = sketch();
        IntToDoubleFunction away =
                node -> Point2D.distanceSq(0, y, (sketch.x(node) - x) * lines.aspect(), sketch.y(node));
        return IntStream.range(0, sketch.pointCount())
                .reduce((one, other) -> away.applyAsDouble(other) < away.applyAsDouble(one) ? other : one)
                .orElseThrow();
    }

    private Sketch sketch() {
        return requireNonNull(lines.sketch());
    }
}
