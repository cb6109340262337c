package dev.cairn.server.viewer;

import dev.cairn.text.answer.Json;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes shapes and images as the page reads them. */
final class Encoding {
    private Encoding() {}

    /** With every digit, as six decimals would be too few for the frame of a small map. */
    static Json.Value json(Point2D point) {
        return json -> json.writeArray(new double[] {point.getX(), point.getY()}, 0, 2);
    }

    /** Its least corner and its greatest. */
    static List<Json.Value> json(Rectangle2D area) {
        return List.of(
                json(new Point2D.Double(area.getMinX(), area.getMinY())),
                json(new Point2D.Double(area.getMaxX(), area.getMaxY())));
    }

    static void writePng(BufferedImage image, OutputStream png) {
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
