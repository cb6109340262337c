package dev.cairn.server.viewer;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.place.NodeNotation;
import dev.cairn.text.place.NodeTrip;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A grid, padded to a power of two so that a pixel of a tile is a whole number of cells. */
record GridCanvas(int width, int height) implements Canvas {

    private static final int MOST_SAMPLES = 3;

    /** A click may miss an open cell by this share of the map. */
    private static final int SLACK = 128;

    private int side() {
        return Math.max(TILE, Integer.highestOneBit(2 * Math.max(width, height) - 1));
    }

    @Override
    public Point2D extent() {
        return new Point2D.Double((double) width / side(), (double) height / side());
    }

    @Override
    public AffineTransform frame() {
        return new AffineTransform(side(), 0, 0, side(), -0.5, -0.5);
    }

    @Override
    public Integer slack() {
        return Math.min(TILE, side() / SLACK);
    }

    @Override
    public int deepestZoom() {
        return Integer.numberOfTrailingZeros(side() / TILE);
    }

    /** A few samples stand for the cells of a pixel, so a tile of any map costs the same. */
    @Override
    public void draw(RouteIndex index, int zoom, int column, int row, BufferedImage tile) {
        int cells = side() / TILE >> zoom;
        int samples = Math.min(cells, MOST_SAMPLES);
        IntUnaryOperator colours = Palette.ofCells(index);
        int[] sampled = new int[samples * samples];
        for (int y = 0, top = row * TILE * cells; y < TILE && top < height; y++, top += cells) {
            for (int x = 0, left = column * TILE * cells; x < TILE && left < width; x++, left += cells) {
                for (int i = 0; i < sampled.length; i++)
                    sampled[i] = colours.applyAsInt(
                            index.cell(left + i % samples * cells / samples, top + i / samples * cells / samples));
                tile.setRGB(x, y, mean(sampled));
            }
        }
    }

    private static int mean(int[] colours) {
        int mean = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int sum = 0;
            for (int colour : colours) sum += colour >> shift & 0xFF;
            mean |= sum / colours.length << shift;
        }
        return mean;
    }

    @Override
    public Place placeAt(Notation notation, Point2D point) {
        NodeNotation cells = (NodeNotation) notation;
        return cells.place(
                cells.index().cell((int) Math.floor(point.getX() * side()), (int) Math.floor(point.getY() * side())));
    }

    @Override
    public Point2D locate(Place place) {
        return centre(place.node());
    }

    @Override
    public List<Point2D> line(Trip trip) {
        return trip.waypoints()
                .mapToObj(i -> centre(((NodeTrip) trip).route().node(i)))
                .toList();
    }

    private Point2D centre(int cell) {
        int row = cell / width;
        return new Point2D.Double((cell % width + 0.5) / side(), (row + 0.5) / side());
    }
}
