package dev.cairn.cli.pictures;

import dev.cairn.cli.console.Outputs;
import dev.cairn.runtime.Reach;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadReach;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.viewer.Palette;
import dev.cairn.text.place.NodeTrip;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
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

    /** From the nearest to the farthest. */
    private static final List<Color> LENGTHS =
            List.of(new Color(0xF9E16B), new Color(0x5BC0A0), EXPANDED, new Color(0x7A3B8F));

    /** In smaller cells, a line towards the next would only blur the colours. */
    private static final int LEAST_PIXELS_FOR_ARROWS = 12;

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

    /** Colours each place by its length. A graph's arcs lead on to the next place, and so does a stroke in a large cell. */
    public Reach.Visitor reachPainter(double farthest) {
        double side = map.pixelsPerCell();
        pen.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        return (node, length, next) -> {
            Point2D centre = map.at(node);
            Point2D onward = map.at(next);
            pen.setColor(ofShare(farthest == 0 ? 0 : length / farthest));
            if (side < 0) pen.draw(new Line2D.Double(centre, onward));
            else
                pen.fillRect(
                        (int) (centre.getX() - side / 2), (int) (centre.getY() - side / 2), (int) Math.ceil(side), (int)
                                Math.ceil(side));
            if (side >= LEAST_PIXELS_FOR_ARROWS) {
                dot(centre, 1.5, Color.DARK_GRAY);
                pen.draw(new Line2D.Double(
                        centre.getX(),
                        centre.getY(),
                        0.65 * centre.getX() + 0.35 * onward.getX(),
                        0.65 * centre.getY() + 0.35 * onward.getY()));
            }
            return true;
        };
    }

    /** Colours each junction of roads by its time. */
    public RoadReach.Visitor junctionPainter(double farthest) {
        return (lon, lat, seconds) -> {
            dot(map.atDegrees(lon, lat), 2.5, ofShare(farthest == 0 ? 0 : seconds / farthest));
            return true;
        };
    }

    private static Color ofShare(double share) {
        double position = share * (LENGTHS.size() - 1);
        int below = Math.min((int) position, LENGTHS.size() - 2);
        return Palette.between(LENGTHS.get(below), LENGTHS.get(below + 1), position - below);
    }

    public void showStart(Place place) {
        showEnd(place, START);
    }

    /** The ends are drawn even where there is no route. A jump through a portal is dotted. */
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
        float width = (float) Math.max(3, third);
        Stroke solid = new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        Stroke dotted = new BasicStroke(
                width / 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {1, 2 * width}, 0);
        int[] waypoints = trip.waypoints().toArray();
        for (int i = 1; i < line.size(); i++) {
            pen.setStroke(trip instanceof NodeTrip && trip.jumpsFrom(waypoints[i - 1]) ? dotted : solid);
            pen.draw(new Line2D.Double(line.get(i - 1), line.get(i)));
        }
        for (int i = 0; i < ends.size(); i++) showEnd(ends.get(i), i == 0 ? START : ROUTE);
    }

    private void showEnd(Place end, Color colour) {
        if (end.status() == Status.OUTSIDE) return;
        RoadPoint onRoad = end.onRoad();
        dot(
                onRoad == null ? map.at(end.node()) : map.atDegrees(onRoad.lon(), onRoad.lat()),
                Math.max(7, third),
                colour);
    }

    private void dot(Point2D centre, double radius, Color colour) {
        pen.setColor(colour);
        pen.fill(new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius));
    }

    public void write(Path file) throws IOException {
        Outputs.write(file, out -> ImageIO.write(map.image(), "png", out));
    }
}
