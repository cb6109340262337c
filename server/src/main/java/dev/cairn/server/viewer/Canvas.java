package dev.cairn.server.viewer;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map as the viewer sees it: inside the square from 0 to 1, with y pointing down. At zoom z that is 2^z tiles a side.
 * It holds no index, so that it can be kept under one as a weak key.
 */
interface Canvas {
    int TILE = 256;

    static Canvas of(RouteIndex index) {
        if (index.isGrid()) return new GridCanvas(index.width(), index.height());
        return new LineCanvas(Linework.of(index)
                .orElseThrow(
                        () -> new Refusal(404, "this graph has no coordinates to draw; build it again with them")));
    }

    /** The lower right corner of the map. */
    Point2D extent();

    /** From the square to the user's coordinates. */
    AffineTransform frame();

    /** By how many cells a click may miss an open one, or null if there are none. */
    @Nullable
    Integer slack();

    /** The zoom past which tiles show nothing more. */
    int deepestZoom();

    /** Draws on a tile that is clear at first. */
    void draw(RouteIndex index, int zoom, int column, int row, BufferedImage tile);

    /** The place that a click means. */
    Place placeAt(Notation notation, Point2D point);

    Point2D locate(Place place);

    List<Point2D> line(Trip trip);
}
