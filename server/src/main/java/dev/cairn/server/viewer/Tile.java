package dev.cairn.server.viewer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** One square of a {@link Canvas}. */
record Tile(int zoom, int column, int row) {
    /** How many pixels of an image of lines stand for one of the page, so that it is sharp on a fine screen. */
    static final int DENSITY = 2;

    /** A line that passes so many pixels outside may still show on it. */
    private static final int BLEED = 20;

    /** From a map's coordinates to the tile's pixels, given the {@link Canvas#frame}. */
    AffineTransform toPixels(AffineTransform frame) {
        double side = Math.scalb((double) Canvas.TILE, zoom);
        AffineTransform toPixels =
                AffineTransform.getTranslateInstance(-column * (double) Canvas.TILE, -row * (double) Canvas.TILE);
        toPixels.scale(side / frame.getScaleX(), side / frame.getScaleY());
        toPixels.translate(-frame.getTranslateX(), -frame.getTranslateY());
        return toPixels;
    }

    /** The part of the map whose lines may show on it. */
    Rectangle2D area(AffineTransform frame) {
        double size = Math.scalb(1.0, -zoom);
        double bleed = size * BLEED / Canvas.TILE;
        return frame.createTransformedShape(new Rectangle2D.Double(
                        column * size - bleed, row * size - bleed, size + 2 * bleed, size + 2 * bleed))
                .getBounds2D();
    }

    /** A clear image, on which something draws with a pen that counts in the pixels of the page. */
    static BufferedImage drawn(Consumer<Graphics2D> drawing) {
        BufferedImage image =
                new BufferedImage(DENSITY * Canvas.TILE, DENSITY * Canvas.TILE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(DENSITY, DENSITY);
        drawing.accept(pen);
        return image;
    }

    static void setPen(Graphics2D pen, Color colour, double width) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }
}
