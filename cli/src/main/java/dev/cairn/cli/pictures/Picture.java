package dev.cairn.cli.pictures;

import dev.cairn.cli.console.Outputs;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.place.NodeTrip;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** What a command draws over a map. */
public final class Picture {
    private static final Color ROUTE = new Color(0xE4572E);
    private static final Color START = new Color(0x1B998B);
    private static final Color EXPANDED = new Color(0x2D7DD2);

    private static final List<Color> LEVELS = List.of(ROUTE, EXPANDED, START, new Color(0xE9B44C), new Color(0xB79CED));

    private final Backdrop map;
    private final Graphics2D pen;
    private final double third;

    public Picture(Backdrop map) {
        this.map = map;
        pen = map.pen();
        third = map.pixelsPerCell() / 3;
    }

    public void showExpanded(Router router) {
        for (int i = 0; i < router.expandedCount(); i++)
            dot(map.at(router.expanded(i)), Math.max(2.5, third), EXPANDED);
    }

    public void showSeparators(RouteIndex index) {
        for (int y = 0; y < index.height(); y++) {
            for (int x = 0; x < index.width(); x++) {
                int level = index.separatorLevel(index.cell(x, y));
                if (level >= 0 && level < LEVELS.size())
                    dot(map.at(index.cell(x, y)), Math.max(0.8, 1.8 * third), LEVELS.get(level));
            }
        }
    }

    /** The ends are drawn even where there is no route. */
    public void showTrip(Trip trip, List<Place> ends) {
        List<Point2D> line = trip instanceof RoadTrip roads
                ? IntStream.range(0, trip.size())
                        .mapToObj(i -> map.atDegrees(
                                roads.route().lon(i), roads.route().lat(i)))
                        .toList()
                : trip.waypoints()
                        .mapToObj(i -> map.at(((NodeTrip) trip).route().node(i)))
                        .toList();
        pen.setColor(ROUTE);
        pen.setStroke(new BasicStroke((float) Math.max(3, third), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int i = 1; i < line.size(); i++) pen.draw(new Line2D.Double(line.get(i - 1), line.get(i)));
        for (int i = 0; i < ends.size(); i++) {
            Place end = ends.get(i);
            if (end.status() == Status.OUTSIDE) continue;
            dot(
                    end.onRoad() == null
                            ? map.at(end.node())
                            : map.atDegrees(end.onRoad().lon(), end.onRoad().lat()),
                    Math.max(7, third),
                    i == 0 ? START : ROUTE);
        }
    }

    private void dot(Point2D centre, double radius, Color colour) {
        pen.setColor(colour);
        pen.fill(new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius));
    }

    public void write(Path file) throws IOException {
        Outputs.write(file, out -> ImageIO.write(map.image(), "png", out));
    }
}
