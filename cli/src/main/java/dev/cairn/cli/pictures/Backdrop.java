package dev.cairn.cli.pictures;

import static java.util.Objects.requireNonNull;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import dev.cairn.server.viewer.Linework;
import dev.cairn.server.viewer.Palette;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A drawn map, and where each of its nodes lies on the drawing. */
public record Backdrop(BufferedImage image, IntFunction<Point2D> nodes, AffineTransform toPixels) {
    private static final int PREFERRED_SIDE = 1024;
    private static final int LONGEST_SIDE = 2048;
    private static final int MARGIN = 16;

    private static final Color ROAD = new Color(0x8A93A0);

    public static Backdrop of(RouteIndex index, @Nullable Overlay changes) {
        if (index.isGrid()) return ofGrid(index, changes == null ? Palette.ofCells(index) : Palette.ofCells(changes));
        return ofLines(
                index,
                Linework.of(index)
                        .orElseThrow(() -> new WrongUsage("--png needs coordinates; build the graph with --coords")));
    }

    private static Backdrop ofGrid(RouteIndex index, IntUnaryOperator colours) {
        int side = Math.max(index.width(), index.height());
        double scale =
                side > LONGEST_SIDE ? (double) LONGEST_SIDE / side : Math.max(1, Math.min(64, PREFERRED_SIDE / side));
        BufferedImage image = blank(index.width() * scale, index.height() * scale);

        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++)
                image.setRGB(x, y, colours.applyAsInt(index.cell((int) (x / scale), (int) (y / scale))));
        }
        return new Backdrop(
                image,
                node -> new Point2D.Double(index.x(node) + 0.5, index.y(node) + 0.5),
                AffineTransform.getScaleInstance(scale, scale));
    }

    private static Backdrop ofLines(RouteIndex index, Linework lines) {
        Rectangle2D bounds = lines.bounds();
        double width = bounds.getWidth() * lines.aspect();
        double height = bounds.getHeight();
        double scale = (isDetailed(index, lines) ? LONGEST_SIDE : PREFERRED_SIDE) / lines.side();
        AffineTransform toPixels = new AffineTransform(
                lines.aspect() * scale,
                0,
                0,
                -scale,
                MARGIN - bounds.getMinX() * lines.aspect() * scale,
                MARGIN + bounds.getMaxY() * scale);
        Backdrop backdrop = new Backdrop(
                blank(width * scale + 2 * MARGIN, height * scale + 2 * MARGIN),
                node -> new Point2D.Double(
                        requireNonNull(lines.sketch()).x(node),
                        requireNonNull(lines.sketch()).y(node)),
                toPixels);
        Graphics2D pen = backdrop.pen();
        pen.setColor(ROAD);
        pen.setStroke(new BasicStroke(0.6f));
        double margin = MARGIN / scale;
        lines.draw(
                index,
                new Rectangle2D.Double(
                        bounds.getX() - margin,
                        bounds.getY() - margin,
                        bounds.getWidth() + 2 * margin,
                        bounds.getHeight() + 2 * margin),
                toPixels,
                pen);
        return backdrop;
    }

    private static boolean isDetailed(RouteIndex index, Linework lines) {
        Sketch sketch = lines.sketch();
        return sketch == null ? index.info().counts().getOrDefault("roads", 0L) > 1_000 : sketch.pointCount() > 10_000;
    }

    private static BufferedImage blank(double width, double height) {
        BufferedImage image =
                new BufferedImage((int) Math.ceil(width), (int) Math.ceil(height), BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Palette.GROUND);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        return image;
    }

    Point2D at(int node) {
        return toPixels.transform(nodes.apply(node), null);
    }

    /** Only for roads. */
    Point2D atDegrees(double lon, double lat) {
        return toPixels.transform(new Point2D.Double(lon, lat), null);
    }

    /** A graph is drawn upside down and has no cells, so there it is below 0. */
    double pixelsPerCell() {
        return toPixels.getScaleY();
    }

    Graphics2D pen() {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return pen;
    }
}
