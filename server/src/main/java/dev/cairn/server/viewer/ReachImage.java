package dev.cairn.server.viewer;

import dev.cairn.runtime.Reach;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Settings;
import dev.cairn.text.answer.Json;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.Map;

/** Collects the cells in reach, nearest first, and draws them as one image that fades in bands with their distance. */
final class ReachImage implements Reach.Visitor {
    /** Portals can spread a few cells over a huge map. A pixel then stands for several. */
    private static final int LONGEST_SIDE = 1024;

    private static final int RGB = 0x12A08A;
    private static final int[] OPACITIES = {150, 120, 92, 66};

    private final RouteIndex index;
    private final Rectangle bounds = new Rectangle(0, 0, -1, -1);
    private final int[] cells = new int[Settings.MOST_REACHED];
    private final float[] lengths = new float[cells.length];
    private int count;
    private boolean isCutShort;

    ReachImage(RouteIndex index) {
        this.index = index;
    }

    @Override
    public boolean visit(int cell, double length, int next) {
        isCutShort = count == cells.length;
        if (isCutShort) return false;
        bounds.add(new Rectangle(index.x(cell), index.y(cell), 1, 1));
        cells[count] = cell;
        lengths[count++] = (float) length;
        return true;
    }

    /** The image as a data URL, and its corners. It must have a cell. */
    Map<String, Object> fields() {
        int step = 1 + (Math.max(bounds.width, bounds.height) - 1) / LONGEST_SIDE;
        BufferedImage image = new BufferedImage(
                1 + (bounds.width - 1) / step, 1 + (bounds.height - 1) / step, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < count; i++) {
            int band = Math.min(
                    OPACITIES.length - 1, (int) (OPACITIES.length * lengths[i] / Math.max(1, lengths[count - 1])));
            image.setRGB(
                    (index.x(cells[i]) - bounds.x) / step,
                    (index.y(cells[i]) - bounds.y) / step,
                    OPACITIES[band] << 24 | RGB);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Encoding.writePng(image, png);
        return Json.object(
                "image",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()),
                "bounds",
                Encoding.json(new Rectangle2D.Double(
                        bounds.x - 0.5, bounds.y - 0.5, image.getWidth() * step, image.getHeight() * step)),
                "isCutShort",
                isCutShort);
    }
}
