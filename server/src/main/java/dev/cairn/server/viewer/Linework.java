package dev.cairn.server.viewer;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a graph with coordinates, or of roads, in their own units. A graph's are a copy. Roads may be a whole
 * country, so theirs are read from the index as they are drawn.
 *
 * @param aspect how long a step in x is, in steps of y
 * @param sketch null for roads
 */
public record Linework(
        Rectangle2D bounds, double aspect, @Nullable Sketch sketch) {
    /** The least step of any coordinate, which stands in for the side of a map of one point. */
    private static final double SMALLEST = 1e-7;

    private static final Set<RoadClass> ALL_CLASSES = Set.of(RoadClass.values());

    public static Optional<Linework> of(RouteIndex index) {
        return index.roadMap().map(Linework::of).or(() -> index.sketch().map(Linework::of));
    }

    private static Linework of(Sketch sketch) {
        Rectangle2D bounds = new Rectangle2D.Double(sketch.x(0), sketch.y(0), 0, 0);
        for (int point = 0; point < sketch.pointCount(); point++) bounds.add(sketch.x(point), sketch.y(point));
        return new Linework(bounds, sketch.aspect(), sketch);
    }

    private static Linework of(RoadMap roads) {
        Path2D corners = new Path2D.Double();
        roads.forEachLine(
                -180,
                -90,
                180,
                90,
                Double.POSITIVE_INFINITY,
                ALL_CLASSES,
                (x, y, toX, toY) -> corners.append(new Line2D.Double(x, y, toX, toY), false));
        Rectangle2D bounds = corners.getBounds2D();
        return new Linework(bounds, Math.max(0.05, Math.cos(Math.toRadians(bounds.getCenterY()))), null);
    }

    /** The longer side as it is drawn, in steps of y. */
    public double side() {
        return Math.max(SMALLEST, Math.max(bounds.getWidth() * aspect, bounds.getHeight()));
    }

    /** As {@link Canvas#frame}. */
    AffineTransform frame() {
        return new AffineTransform(side() / aspect, 0, 0, -side(), bounds.getMinX(), bounds.getMaxY());
    }

    /** Draws what lies in an area with a pen that counts in pixels. The index must be the one that it was made of. */
    public void draw(RouteIndex index, Rectangle2D area, AffineTransform toPixels, Graphics2D pen) {
        draw(index, ALL_CLASSES, area, toPixels, pen);
    }

    /** The same for some classes of road. */
    void draw(RouteIndex index, Set<RoadClass> classes, Rectangle2D area, AffineTransform toPixels, Graphics2D pen) {
        Rectangle2D shown = toPixels.createTransformedShape(area).getBounds2D();
        RoadMap.LineVisitor drawing = new Strokes(toPixels, shown, pen, new BitSet());
        if (sketch == null) {
            index.roadMap()
                    .orElseThrow()
                    .forEachLine(
                            area.getMinX(),
                            area.getMinY(),
                            area.getMaxX(),
                            area.getMaxY(),
                            1 / Math.abs(toPixels.getScaleY()),
                            classes,
                            drawing);
            return;
        }
        for (int link = 0; link < sketch.linkCount(); link++) {
            int from = sketch.from(link);
            int to = sketch.to(link);
            drawing.visit(sketch.x(from), sketch.y(from), sketch.x(to), sketch.y(to));
        }
    }

    /** From afar, dozens of lines fall into each pixel. Only the first few of those are drawn, as more would not show. */
    private record Strokes(AffineTransform toPixels, Rectangle2D shown, Graphics2D pen, BitSet inked)
            implements RoadMap.LineVisitor {
        private static final int LINES_PER_PIXEL = 2;

        @Override
        public void visit(double x, double y, double toX, double toY) {
            Point2D from = toPixels.transform(new Point2D.Double(x, y), null);
            Point2D to = toPixels.transform(new Point2D.Double(toX, toY), null);
            Line2D line = new Line2D.Double(from, to);
            if (from.distanceSq(to) < 2 && shown.contains(from) ? takesInk(from) : line.intersects(shown))
                pen.draw(line);
        }

        private boolean takesInk(Point2D point) {
            int row = (int) (point.getY() - shown.getY());
            int pixel = row * (int) (shown.getWidth() + 1) + (int) (point.getX() - shown.getX());
            for (int bit = pixel * LINES_PER_PIXEL; bit < (pixel + 1) * LINES_PER_PIXEL; bit++) {
                if (inked.get(bit)) continue;
                inked.set(bit);
                return true;
            }
            return false;
        }
    }
}
