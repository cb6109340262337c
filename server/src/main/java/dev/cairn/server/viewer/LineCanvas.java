package dev.cairn.server.viewer;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import dev.cairn.runtime.Status;
import dev.cairn.text.place.NodeTrip;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph with coordinates, or roads. */
final class LineCanvas implements Canvas {
    private static final Color ROAD = new Color(0x9FB0C6);
    private static final int DEEPEST_ZOOM = 14;

    private final Linework lines;
    private final Rectangle2D bounds;
    private final double side;

    LineCanvas(Linework lines) {
        this.lines = lines;
        bounds = lines.bounds();
        side = lines.side();
    }

    @Override
    public Point2D extent() {
        return project(bounds.getMaxX(), bounds.getMinY());
    }

    @Override
    public AffineTransform frame() {
        return new AffineTransform(side / lines.aspect(), 0, 0, -side, bounds.getMinX(), bounds.getMaxY());
    }

    @Override
    public @Nullable Integer slack() {
        return null;
    }

    @Override
    public int deepestZoom() {
        return DEEPEST_ZOOM;
    }

    @Override
    public void draw(RouteIndex index, int zoom, int column, int row, BufferedImage tile) {
        double size = 1.0 / (1 << zoom);
        Rectangle2D shown =
                new Rectangle2D.Double((column - 0.02) * size, (row - 0.02) * size, 1.04 * size, 1.04 * size);
        Graphics2D pen = tile.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);

        pen.setColor(ROAD);
        pen.setStroke(
                new BasicStroke((float) Math.min(3, 0.7 + 0.15 * zoom), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        AffineTransform toPixels =
                new AffineTransform(TILE / size, 0, 0, TILE / size, -column * (double) TILE, -row * (double) TILE);
        toPixels.scale(lines.aspect() / side, -1 / side);
        toPixels.translate(-bounds.getMinX(), -bounds.getMaxY());
        lines.draw(index, frame().createTransformedShape(shown).getBounds2D(), toPixels, pen);
    }

    @Override
    public Place placeAt(Notation notation, Point2D point) {
        if (notation instanceof RoadNotation roads) {
            Point2D degrees = frame().transform(point, null);
            return roads.place(degrees.getX(), degrees.getY());
        }
        int node = IntStream.range(0, requireNonNull(lines.sketch()).pointCount())
                .reduce((one, other) -> at(other).distanceSq(point) < at(one).distanceSq(point) ? other : one)
                .orElseThrow();
        return new Place(Status.OK, node, node);
    }

    @Override
    public Point2D locate(Place place) {
        RoadPoint onRoad = place.onRoad();
        return onRoad == null ? at(place.node()) : project(onRoad.lon(), onRoad.lat());
    }

    @Override
    public List<Point2D> line(Trip trip) {
        return IntStream.range(0, trip.size())
                .mapToObj(i -> trip instanceof RoadTrip roads
                        ? project(roads.route().lon(i), roads.route().lat(i))
                        : at(((NodeTrip) trip).route().node(i)))
                .toList();
    }

    private Point2D at(int point) {
        Sketch sketch = requireNonNull(lines.sketch());
        return project(sketch.x(point), sketch.y(point));
    }

    private Point2D project(double x, double y) {
        return new Point2D.Double((x - bounds.getMinX()) * lines.aspect() / side, (bounds.getMaxY() - y) / side);
    }
}
