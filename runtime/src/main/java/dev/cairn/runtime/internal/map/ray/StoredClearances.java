package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;

/**
 * {@link Clearances} from a table with a byte for each ray, so that a ray is one read. One of {@link #LONG} steps or
 * more gives that many, and the cell one step short of there has the rest. For the corner graph a second byte holds the
 * {@linkplain #skip skip}, which makes 16 bytes a cell.
 */
public final class StoredClearances implements Clearances {
    /** The longest skip. The cell where it ends may have nothing to find. */
    public static final int FAR = 256;

    private static final int LONG = 127;

    private final Column bytes;
    private final GridShape shape;
    private final int spacingBits;

    /** Reads a column with all eight directions for each cell, or the four straight ones. */
    public StoredClearances(Column bytes, GridShape shape) {
        this.bytes = bytes;
        this.shape = shape;
        spacingBits = bytes.size() == (long) Direction.COUNT * shape.cells() ? 0 : 1;
    }

    /** The byte for a ray one step longer than the ray with this byte. */
    public static int extend(int clearance) {
        return clearance >= 2 * LONG ? clearance : clearance + 2;
    }

    @Override
    public int ray(int cell, int direction) {
        int clearance = clearance(cell, direction);
        return Rays.steps(clearance) < LONG ? clearance : longRay(cell, direction);
    }

    @Override
    public int stepsToJumpPoint(int cell, int direction) {
        return Rays.endsAtJumpPoint(clearance(cell, direction)) ? Rays.steps(ray(cell, direction)) : 0;
    }

    @Override
    public int skip(int cell, int direction, int few) {
        return (element(cell, direction) >>> Byte.SIZE) + 1;
    }

    @Override
    public int openSteps(int cell, int run) {
        int direction = Run.direction(run);
        for (int done = 0, steps; done < Run.steps(run); done += steps) {
            steps = Rays.steps(clearance(cell + done * shape.stride(direction), direction));
            if (steps == 0) return done;
        }
        return Run.steps(run);
    }

    @Override
    public boolean canStep(int cell, int direction) {
        return clearance(cell, direction) != 0;
    }

    private int longRay(int cell, int direction) {
        int passed = 0;
        int rest;
        do {
            passed += LONG - 1;
            rest = clearance(cell + passed * shape.stride(direction), direction);
        } while (Rays.steps(rest) == LONG && passed < shape.longestSide());
        return rest + (passed << 1);
    }

    private int clearance(int cell, int direction) {
        return element(cell, direction) & 0xFF;
    }

    private int element(int cell, int direction) {
        return bytes.getInt(((long) cell * Direction.COUNT + direction) >>> spacingBits);
    }
}
