package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.text.answer.Json;
import dev.cairn.text.reach.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Outlines of random lines, as JTS judges them. */
class OutlineTest {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    @Property(tries = 40, seed = "46")
    void isValidHoldsItsLinesCloselyAndGrowsWithThem(@ForAll Random random) {
        double step = Math.pow(10, -3.5 + 2 * random.nextDouble());
        List<LineString> lines = new ArrayList<>();
        for (int walk = random.nextInt(4); walk >= 0; walk--) {
            Coordinate at =
                    new Coordinate(-20 + 30 * step * random.nextGaussian(), 55 + 20 * step * random.nextGaussian());
            for (int i = random.nextInt(150); i >= 0; i--) {
                Coordinate next =
                        new Coordinate(at.x + 2 * step * random.nextGaussian(), at.y + step * random.nextGaussian());
                lines.add(SHAPES.createLineString(new Coordinate[] {at, next}));
                at = next;
            }
        }
        Geometry outline = outline(lines);
        Geometry all = SHAPES.buildGeometry(lines);
        assertThat(outline.isValid()).isTrue();
        assertThat(lines).allMatch(outline::covers);
        double cell = Math.max(0.00032, all.getEnvelopeInternal().getDiameter() / 50);
        assertThat(outline.getCoordinates())
                .allMatch(point -> all.isWithinDistance(SHAPES.createPoint(point), 7 * cell));
        assertThat(outline(lines.subList(0, 1 + random.nextInt(lines.size())))
                        .difference(outline)
                        .getArea())
                .isLessThan(1e-3 * outline.getArea());
    }

    @Test
    void keepsALakeOutAndAnIslandWithItsOwnLakeIn() {
        Geometry outline = outline(List.of(square(0.02), square(0.01)));
        assertThat(outline.isValid()).isTrue();
        assertThat(outline.getNumGeometries()).isEqualTo(2);
        assertThat(DoubleStream.of(0, 0.01, 0.015, 0.02, 0.025)
                        .mapToObj(east -> outline.covers(SHAPES.createPoint(new Coordinate(east - 20, 55)))))
                .containsExactly(false, true, false, true, false);
    }

    private static LineString square(double half) {
        return SHAPES.createLineString(IntStream.of(0, 1, 3, 2, 0)
                .mapToObj(corner -> new Coordinate(-20 + half * ((corner & 1) * 2 - 1), 55 + half * ((corner & 2) - 1)))
                .toArray(Coordinate[]::new));
    }

    private static Geometry outline(List<LineString> lines) {
        Outline outline = new Outline(-20, 55, 1);
        for (LineString line : lines) {
            Coordinate[] points = line.getCoordinates();
            for (int i = 1; i < points.length; i++)
                outline.visit(points[i - 1].x, points[i - 1].y, points[i].x, points[i].y);
        }
        Geometry read = fromGeoJson(Json.of(outline.geometry()));
        for (int part = 0; part < read.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) read.getGeometryN(part);
            assertThat(Orientation.isCCW(polygon.getExteriorRing().getCoordinates()))
                    .isTrue();
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++)
                assertThat(Orientation.isCCW(polygon.getInteriorRingN(hole).getCoordinates()))
                        .isFalse();
        }
        return read;
    }

    /** Well-known text nests its rings as GeoJSON does. */
    private static Geometry fromGeoJson(String json) {
        String text = json.replaceAll("\\{\"type\": \"(\\w+)\", \"coordinates\": (.*)}", "$1 $2")
                .replaceAll("\\[([-.\\d]+), ?([-.\\d]+)]", "$1 $2")
                .replace('[', '(')
                .replace(']', ')');
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new AssertionError(json, e);
        }
    }
}
