package dev.cairn.cli;

import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** A drawing of a map, with a route on it. */
final class Picture {
    private static final int PREFERRED_SIDE = 1024;
    private static final int LONGEST_SIDE = 2048;
    private static final Color GROUND = new Color(0xF6F3EC);
    private static final Color WALL = new Color(0x39424E);
    private static final Color ROUTE = new Color(0xE4572E);
    private static final Color START = new Color(0x1B998B);

    private final RouteIndex index;
    private final double scale;
    private final BufferedImage image;
    private final Graphics2D pen;

    Picture(RouteIndex index) {
        this.index = index;
        int side = Math.max(index.width(), index.height());
        scale = side > LONGEST_SIDE ? (double) LONGEST_SIDE / side : Math.max(1, Math.min(64, PREFERRED_SIDE / side));
        image = new BufferedImage(
                (int) Math.ceil(index.width() * scale),
                (int) Math.ceil(index.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                boolean open = index.status(index.cell((int) (x / scale), (int) (y / scale))) == Status.OK;
                image.setRGB(x, y, (open ? GROUND : WALL).getRGB());
            }
        }
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    Picture withRoute(Route route) {
        Path2D line = new Path2D.Double();
        for (int i = 0; i < route.waypointCount(); i++) {
            int node = route.node(route.waypoint(i));
            if (i == 0) line.moveTo(x(node), y(node));
            else line.lineTo(x(node), y(node));
        }
        pen.setColor(ROUTE);
        pen.setStroke(new BasicStroke((float) Math.max(3, scale / 3), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(line);
        return this;
    }

    Picture withEnds(int from, int to) {
        dot(from, Math.max(7, scale / 3), START);
        dot(to, Math.max(7, scale / 3), ROUTE);
        return this;
    }

    private void dot(int node, double radius, Color colour) {
        if (index.status(node) == Status.OUTSIDE) return;
        pen.setColor(colour);
        pen.fill(new Ellipse2D.Double(x(node) - radius, y(node) - radius, 2 * radius, 2 * radius));
    }

    private double x(int node) {
        return (index.x(node) + 0.5) * scale;
    }

    private double y(int node) {
        return (index.y(node) + 0.5) * scale;
    }

    void write(Path file) throws IOException {
        Outputs.write(file, out -> ImageIO.write(image, "png", out));
    }
}
