package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;

/**
 * {@link Clearances} from {@link Bitboards}, which cross a tile in one step. They take about a byte for each cell that
 * is near a wall or sees a corner, and next to nothing for others.
 *
 * @param walls for each direction, the cells from which a ray cannot step that way; and then for each axis, the nodes that can be jump points on it
 * @param ahead for each direction, the cells whose ray a jump point ends
 */
public record TiledClearances(Bitboards walls, Bitboards ahead, GridShape shape, int spacing) implements Clearances {
    public static final int FIRST_GRAZING_BOARD = Direction.COUNT;
    public static final int WALL_BOARDS = FIRST_GRAZING_BOARD + Direction.AXES;
    public static final int AHEAD_BOARDS = Direction.COUNT;

    static TiledClearances read(IndexFile file, Freespace freespace) {
        GridShape shape = freespace.shape();
        long tiles = (long) Bitboards.tilesAlong(shape.width()) * Bitboards.tilesAlong(shape.height());
        return new TiledClearances(
                new Bitboards(
                        file.column(Section.WALL_TILES, tiles), file.column(Section.WALL_BOARDS), WALL_BOARDS, shape),
                new Bitboards(
                        file.column(Section.AHEAD_TILES, tiles),
                        file.column(Section.AHEAD_BOARDS),
                        AHEAD_BOARDS,
                        shape),
                shape,
                freespace.spacing());
    }

    @Override
    public int ray(int cell, int direction) {
        int steps = stepsToJumpPoint(cell, direction);
        return steps > 0 ? steps << 1 | 1 : stepsToWall(cell, direction, shape.longestSide()) << 1;
    }

    /** While a jump point lies ahead, any node that the ray grazes is one. */
    @Override
    public int stepsToJumpPoint(int cell, int direction) {
        if (!ahead.has(direction, shape.x(cell), shape.y(cell))) return 0;
        int grazing = FIRST_GRAZING_BOARD + Direction.axis(direction);
        return stepsBeyond(walls, grazing, grazing, cell, direction, shape.longestSide());
    }

    @Override
    public int skip(int cell, int direction, int within) {
        return stepsBeyond(
                ahead,
                Direction.rotate(direction, -spacing),
                Direction.rotate(direction, spacing),
                cell,
                direction,
                within);
    }

    private int stepsBeyond(Bitboards boards, int board, int otherBoard, int cell, int direction, int limit) {
        int x = shape.x(cell) + Direction.dx(direction);
        int y = shape.y(cell) + Direction.dy(direction);
        return 1 + boards.stepsToBit(board, otherBoard, x, y, direction, limit);
    }

    @Override
    public int openSteps(int cell, int run) {
        return Math.min(Run.steps(run), stepsToWall(cell, Run.direction(run), Run.steps(run)));
    }

    @Override
    public boolean canStep(int cell, int direction) {
        return !walls.has(direction, shape.x(cell), shape.y(cell));
    }

    private int stepsToWall(int cell, int direction, int limit) {
        return walls.stepsToBit(direction, direction, shape.x(cell), shape.y(cell), direction, limit);
    }
}
