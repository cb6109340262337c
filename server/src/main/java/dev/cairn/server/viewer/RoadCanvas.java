package dev.cairn.server.viewer;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.place.Place;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Roads, each in the colour and width of its class. Those that are wide enough get a darker edge, the casing. */
record RoadCanvas(Linework lines) implements Canvas {
    private static final double METRES_PER_DEGREE = 111_200;
    private static final double FINEST_METRES_PER_PIXEL = 0.25;
    private static final double NARROWEST_CASED = 2.5;
    private static final double WIDEST = 26;
    private static final Color HAZE = new Color(0xD6D1C6);
    private static final double HAZE_PIXELS = 0.5;

    /** In the order of drawing. */
    private static final List<Style> STYLES = List.of(
            new Style(RoadClass.PATH, 0xC9B8A3, 0xC9B8A3, 0.8, 0.3, 30),
            new Style(RoadClass.SERVICE, 0xFFFFFF, 0xCFC9BE, 4.5, 0.3, 30),
            new Style(RoadClass.STREET, 0xFFFFFF, 0xBFB9AD, 8, 0.5, 100),
            new Style(RoadClass.TERTIARY, 0xFFFFFF, 0xABA498, 11, 0.7, 250),
            new Style(RoadClass.SECONDARY, 0xFDF0B9, 0xC9B465, 13, 0.9, 500),
            new Style(RoadClass.PRIMARY, 0xFBD994, 0xD9A441, 15, 1.1, 2000),
            new Style(RoadClass.TRUNK, 0xF8C39A, 0xD98A4F, 16, 1.4, 5000),
            new Style(RoadClass.MOTORWAY, 0xF4A98C, 0xCF6F4D, 18, 1.7, Double.MAX_VALUE));

    /** From near, a road is so many metres wide. From afar, it stays so many pixels wide, until a pixel has the farthest metres. */
    private record Style(
            RoadClass roadClass, int fill, int casing, double metres, double leastPixels, double farthest) {
        double width(double metresPerPixel) {
            return Math.max(leastPixels, Math.min(WIDEST, metres / Math.pow(metresPerPixel, 0.8)));
        }
    }

    @Override
    public Rectangle2D bounds() {
        return lines.bounds();
    }

    @Override
    public AffineTransform frame() {
        return lines.frame();
    }

    @Override
    public int deepestZoom() {
        return Math.max(2, Math.getExponent(metresPerPixel(0) / FINEST_METRES_PER_PIXEL));
    }

    double metresPerPixel(int zoom) {
        return Math.scalb(lines.side() * METRES_PER_DEGREE / TILE, -zoom);
    }

    /** All casings lie below all fills, so that roads join. The classes that are too far to tell apart are one haze, which takes one pass. */
    @Override
    public BufferedImage draw(RouteIndex index, Tile tile) {
        double metresPerPixel = metresPerPixel(tile.zoom());
        Set<RoadClass> hazy = STYLES.stream()
                .filter(style -> metresPerPixel > style.farthest())
                .map(Style::roadClass)
                .collect(Collectors.toSet());
        return Tile.drawn(pen -> {
            Tile.setPen(pen, HAZE, HAZE_PIXELS);
            lines.draw(index, hazy, tile.area(frame()), tile.toPixels(frame()), pen);
            for (boolean fills : new boolean[] {false, true}) {
                for (Style style : STYLES) {
                    double width = style.width(metresPerPixel);
                    if (hazy.contains(style.roadClass()) || (fills && width < NARROWEST_CASED)) continue;
                    Tile.setPen(pen, new Color(fills ? style.fill() : style.casing()), fills ? width - 1.2 : width);
                    lines.draw(index, Set.of(style.roadClass()), tile.area(frame()), tile.toPixels(frame()), pen);
                }
            }
        });
    }

    @Override
    public Point2D locate(Place place) {
        RoadPoint point = requireNonNull(place.onRoad());
        return new Point2D.Double(point.lon(), point.lat());
    }
}
