package dev.cairn.server.viewer;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.place.Place;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;

/** A grid, padded to a power of two so that a pixel of a tile is a whole number of cells. */
record GridCanvas(int width, int height) implements Canvas {

    private static final int MOST_SAMPLES = 3;

    private int side() {
        return Math.max(TILE, Integer.highestOneBit(2 * Math.max(width, height) - 1));
    }

    @Override
    public Rectangle2D bounds() {
        return new Rectangle2D.Double(-0.5, -0.5, width, height);
    }

    @Override
    public AffineTransform frame() {
        return new AffineTransform(side(), 0, 0, side(), -0.5, -0.5);
    }

    @Override
    public int deepestZoom() {
        return Integer.numberOfTrailingZeros(side() / TILE);
    }

    /** A few samples stand for the cells of a pixel, so a tile of any map costs the same. */
    @Override
    public BufferedImage draw(RouteIndex index, Tile tile) {
        BufferedImage image = new BufferedImage(TILE, TILE, BufferedImage.TYPE_INT_ARGB);
        int cells = side() / TILE >> tile.zoom();
        int samples = Math.min(cells, MOST_SAMPLES);
        IntUnaryOperator colours = Palette.ofCells(index);
        int[] sampled = new int[samples * samples];
        for (int y = 0, top = tile.row() * TILE * cells; y < TILE && top < height; y++, top += cells) {
            for (int x = 0, left = tile.column() * TILE * cells; x < TILE && left < width; x++, left += cells) {
                for (int i = 0; i < sampled.length; i++)
                    sampled[i] = colours.applyAsInt(
                            index.cell(left + i % samples * cells / samples, top + i / samples * cells / samples));
                image.setRGB(x, y, mean(sampled));
            }
        }
        return image;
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
    public Point2D locate(Place place) {
        int row = place.node() / width;
        return new Point2D.Double(place.node() % width, row);
    }
}
