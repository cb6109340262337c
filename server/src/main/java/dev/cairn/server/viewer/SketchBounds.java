package dev.cairn.server.viewer;

import dev.cairn.runtime.Sketch;
import java.awt.geom.Rectangle2D;

/** The rectangle round a sketch's points, in their own units. */
public final class SketchBounds {
    /** The least step of any coordinate, which stands in for the side of a sketch of one point. */
    private static final double SMALLEST = 1e-7;

    private SketchBounds() {}

    public static Rectangle2D of(Sketch sketch) {
        Rectangle2D bounds = new Rectangle2D.Double(sketch.x(0), sketch.y(0), 0, 0);
        for (int point = 0; point < sketch.pointCount(); point++) bounds.add(sketch.x(point), sketch.y(point));
        return bounds;
    }

    /** The longer side as it is drawn, in steps of y. */
    public static double side(Rectangle2D bounds, Sketch sketch) {
        return Math.max(SMALLEST, Math.max(bounds.getWidth() * sketch.aspect(), bounds.getHeight()));
    }
}
