package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;

/**
 * Numbers the cells of a grid once for each direction of travel, so that a ray passes consecutive numbers. A
 * <em>line</em> is a row, a column, or a diagonal that goes on at the other side of the map. It is cut into
 * <em>blocks</em> of 16 cells, so that a list along it needs only one offset for each of those.
 */
public final class ScanLines {
    public static final int BLOCK = 16;

    private final GridShape shape;
    private final int[] firstBlocks = new int[Direction.COUNT + 1];

    public ScanLines(GridShape shape, int moves) {
        this.shape = shape;
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int blocks =
                    moves == 4 && Direction.isDiagonal(direction) ? 0 : count(direction) * blocksPerLine(direction);
            firstBlocks[direction + 1] = Math.addExact(firstBlocks[direction], blocks);
        }
    }

    public int blocks() {
        return firstBlocks[Direction.COUNT];
    }

    public int count(int direction) {
        return Direction.dy(direction) == 0 ? shape.height() : shape.width();
    }

    public int length(int direction) {
        return Direction.dy(direction) == 0 ? shape.width() : shape.height();
    }

    private int blocksPerLine(int direction) {
        return (length(direction) + BLOCK - 1) / BLOCK;
    }

    /** How many cells of its scan line come before a cell. */
    public int position(int x, int y, int direction) {
        int along = Direction.dy(direction) == 0 ? x : y;
        return direction < Direction.AXES ? along : length(direction) - 1 - along;
    }

    /** The first block of a cell's scan line. */
    public int firstBlock(int x, int y, int direction) {
        int line = Direction.dy(direction) == 0 ? y : wrapped(x - slope(direction) * y);
        return firstBlocks[direction] + line * blocksPerLine(direction);
    }

    public int cell(int line, int position, int direction) {
        int along = direction < Direction.AXES ? position : length(direction) - 1 - position;
        return Direction.dy(direction) == 0
                ? shape.cell(along, line)
                : shape.cell(wrapped(line + slope(direction) * along), along);
    }

    private int wrapped(int x) {
        // Only a map that is higher than wide needs the division.
        int once = x + (x < 0 ? shape.width() : x >= shape.width() ? -shape.width() : 0);
        return once >= 0 && once < shape.width() ? once : Math.floorMod(x, shape.width());
    }

    private static int slope(int direction) {
        return Direction.dx(direction) * Direction.dy(direction);
    }
}
