package dev.cairn.text.reach;

import dev.cairn.runtime.RoadMap;
import dev.cairn.text.answer.Json;
import java.util.List;
import java.util.Map;

/**
 * The outline of some lines of road. It draws them on a {@link Raster}, closes the gaps between them, and traces the
 * {@link Ring}s around the result. That takes constant time for each line, where a concave hull would triangulate all
 * their points.
 *
 * <p>Cells double in size whenever the lines cover too many, so memory is bounded, and detail follows the area. The outline
 * holds every line with a margin of one or two cells, and so that of more lines holds that of fewer.
 */
public final class Outline implements RoadMap.LineVisitor {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double FINEST_METRES = 20;

    /** They give a round area 90 to 180 cells across. */
    private static final int TILES_PER_PLACE = 400;

    private static final int MOST_TILES = 8000;

    /** Gaps between the margins are closed up to twice so many cells. */
    private static final int CLOSING = 3;

    private final int mostTiles;
    private final double originLon;
    private final double originLat;
    private double cellsPerLon;
    private double cellsPerLat = METRES_PER_DEGREE / FINEST_METRES;
    private Raster cells = new Raster();

    /** The middle of the cell where the last line ended. */
    private double lastLon = Double.NaN;

    private double lastLat;

    /** For the roads around so many places. Cells are square at the latitude that is given. */
    public Outline(double lon, double lat, int places) {
        originLon = lon;
        originLat = lat;
        cellsPerLon = cellsPerLat * Math.max(0.01, Math.cos(Math.toRadians(lat)));
        mostTiles = (int) Math.min(MOST_TILES, (long) TILES_PER_PLACE * places);
    }

    @Override
    public void visit(double fromLon, double fromLat, double toLon, double toLat) {
        if (isInLastCell(fromLon, fromLat) && isInLastCell(toLon, toLat)) return;
        draw(
                (fromLon - originLon) * cellsPerLon,
                (fromLat - originLat) * cellsPerLat,
                (toLon - originLon) * cellsPerLon,
                (toLat - originLat) * cellsPerLat);
        while (cells.tiles() > mostTiles) {
            cells = cells.coarser();
            cellsPerLon /= 2;
            cellsPerLat /= 2;
        }
        lastLon = originLon + (Math.floor((toLon - originLon) * cellsPerLon) + 0.5) / cellsPerLon;
        lastLat = originLat + (Math.floor((toLat - originLat) * cellsPerLat) + 0.5) / cellsPerLat;
    }

    /** Most lines are far shorter than a cell, and this spares them the drawing. */
    private boolean isInLastCell(double lon, double lat) {
        return Math.abs(lon - lastLon) * cellsPerLon < 0.5 && Math.abs(lat - lastLat) * cellsPerLat < 0.5;
    }

    /** Adds every cell that a line passes, by crossing whichever border it meets first. */
    private void draw(double fromX, double fromY, double toX, double toY) {
        int x = (int) Math.floor(fromX);
        int y = (int) Math.floor(fromY);
        int lastX = (int) Math.floor(toX);
        int lastY = (int) Math.floor(toY);
        for (cells.add(x, y); x != lastX || y != lastY; cells.add(x, y)) {
            if (y == lastY || (x != lastX && shareToBorder(x, fromX, toX) < shareToBorder(y, fromY, toY)))
                x += x < lastX ? 1 : -1;
            else y += y < lastY ? 1 : -1;
        }
    }

    private static double shareToBorder(int cell, double from, double to) {
        return ((from < to ? cell + 1 : cell) - from) / (to - from);
    }

    /** A GeoJSON {@code Polygon}, or a {@code MultiPolygon} unless it is in one piece. */
    public Map<String, Object> geometry() {
        Raster area = cells.dilated();
        for (int i = 0; i < CLOSING; i++) area = area.dilated();
        for (int i = 0; i < CLOSING; i++) area = area.eroded();
        List<List<Json.Value>> polygons = Ring.polygons(area).stream()
                .map(rings -> rings.stream().map(this::degrees).toList())
                .toList();
        return polygons.size() == 1
                ? Json.object("type", "Polygon", "coordinates", polygons.get(0))
                : Json.object("type", "MultiPolygon", "coordinates", polygons);
    }

    private Json.Value degrees(Ring ring) {
        return Json.array(
                ring.size(),
                (json, i) -> Json.write(
                        json,
                        List.of(originLon + ring.x(i) / (2 * cellsPerLon), originLat + ring.y(i) / (2 * cellsPerLat))));
    }
}
