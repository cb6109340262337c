package dev.cairn.cli.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.text.number.GridSize;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;

/** A generated map. It begins open. {@link Random} is specified to the bit, so a seed gives one map on every JVM. */
public final class Landscape {
    private static final int SMOOTHING_ROUNDS = 6;

    private final int width;
    private final int height;
    private final Random random;
    private BitSet blocked = new BitSet();

    public Landscape(GridSize size, long seed) {
        width = size.width();
        height = size.height();
        random = new Random(seed);
    }

    public void scatter(double share) {
        for (int cell = 0; cell < width * height; cell++) blocked.set(cell, random.nextDouble() < share);
    }

    /** Noise in which each cell follows the majority round it, a few times over. */
    public void caves(double share) {
        scatter(share);
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            BitSet next = new BitSet();
            for (int cell = 0; cell < width * height; cell++)
                next.set(cell, blockedAround(cell % width, cell / width) >= 5);
            blocked = next;
        }
    }

    private int blockedAround(int centreX, int centreY) {
        int count = 0;
        for (int y = centreY - 1; y <= centreY + 1; y++) {
            for (int x = centreX - 1; x <= centreX + 1; x++) {
                if (x < 0 || y < 0 || x >= width || y >= height || blocked.get(y * width + x)) count++;
            }
        }
        return count;
    }

    /** Square rooms, where four walls in five have a door of one cell. */
    public void rooms(int side) {
        lattice(side);
        for (int top = 0; top < height; top += side + 1) {
            for (int left = 0; left < width; left += side + 1) {
                if (random.nextInt(5) > 0) open(left + side, top + random.nextInt(Math.min(side, height - top)), 1, 1);
                if (random.nextInt(5) > 0) open(left + random.nextInt(Math.min(side, width - left)), top + side, 1, 1);
            }
        }
    }

    /** A maze with one way between any two places, dug by a random depth-first walk. */
    public void maze(int corridor) {
        lattice(corridor);
        int pitch = corridor + 1;
        int columns = (width + corridor) / pitch;
        int squares = columns * ((height + corridor) / pitch);
        BitSet dug = new BitSet();
        IntArrayList walk = new IntArrayList();
        walk.pushInt(0);
        while (!walk.isEmpty()) {
            int here = walk.getInt(walk.size() - 1);
            dug.set(here);
            int[] fresh = IntStream.of(here + 1, here + columns, here - 1, here - columns)
                    .filter(next -> next >= 0 && next < squares && isBeside(here, next, columns) && !dug.get(next))
                    .distinct()
                    .toArray();
            if (fresh.length == 0) {
                walk.popInt();
                continue;
            }
            int next = fresh[random.nextInt(fresh.length)];
            int first = Math.min(here, next);
            boolean across = here / columns == next / columns;
            open(
                    first % columns * pitch,
                    first / columns * pitch,
                    across ? pitch : corridor,
                    across ? corridor : pitch);
            walk.pushInt(next);
        }
    }

    /** Whether two squares share a row or a column, which a step off the end of a row does not. */
    private static boolean isBeside(int square, int other, int columns) {
        return square / columns == other / columns || square % columns == other % columns;
    }

    private void lattice(int gap) {
        for (int y = 0; y < height; y++) {
            if (y % (gap + 1) == gap) blocked.set(y * width, (y + 1) * width);
            for (int x = gap; x < width; x += gap + 1) blocked.set(y * width + x);
        }
    }

    private void open(int left, int top, int columns, int rows) {
        for (int y = top; left < width && y < Math.min(height, top + rows); y++)
            blocked.clear(y * width + left, y * width + Math.min(width, left + columns));
    }

    /** Writes the map in the Moving AI format. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(("type octile\nheight " + height + "\nwidth " + width + "\nmap\n").getBytes(UTF_8));
        byte[] row = new byte[width + 1];
        row[width] = '\n';
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) row[x] = (byte) (blocked.get(y * width + x) ? '@' : '.');
            out.write(row);
        }
    }
}
