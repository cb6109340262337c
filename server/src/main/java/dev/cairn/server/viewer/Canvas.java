package dev.cairn.server.viewer;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.place.Place;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;

/**
 * A map as the viewer draws it. Its tiles cover the square from 0 to 1, with y pointing down, and at zoom z there are 2^z a side. All else
 * is in the map's own coordinates. It holds no index, so that it can be kept under one as a weak key.
 */
interface Canvas {
    /** The side of a tile, in the pixels of a page. */
    int TILE = 256;

    /** A graph without coordinates has none. */
    static Optional<Canvas> of(RouteIndex index) {
        if (index.isGrid()) return Optional.of(new GridCanvas(index.width(), index.height()));
        return Linework.of(index)
                .map(lines -> index.roadMap().isPresent() ? new RoadCanvas(lines) : new GraphCanvas(lines));
    }

    Rectangle2D bounds();

    /** From the square to the map's coordinates. */
    AffineTransform frame();

    /** The zoom past which tiles show nothing more. */
    int deepestZoom();

    BufferedImage draw(RouteIndex index, Tile tile);

    Point2D locate(Place place);
}
