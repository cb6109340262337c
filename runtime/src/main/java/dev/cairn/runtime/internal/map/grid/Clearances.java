package dev.cairn.runtime.internal.map.grid;

import dev.cairn.runtime.internal.file.memory.Column;

/**
 * For each cell and direction, how far a ray goes before a wall or a stop ends it. A byte holds that: the
 * steps above a bit that is set if a stop ends the ray. A ray of {@link #LONG} steps or more gives
 * that many, and the cell one
 * step short of there has the rest. For corners a second byte holds the {@link #jump}.
 */
public final class Clearances {
    public static final int LONG = 127;

    /** The longest jump. The cell where it ends may have nothing to find. */
    public static final int FAR = 256;

    private final Column bytes;
    private final GridShape shape;
    private final int spacingBits;

    /** Reads a column with all eight directions for each cell, or the four straight ones. */
    public Clearances(Column bytes, GridShape shape) {
        this.bytes = bytes;
        this.shape = shape;
        spacingBits = bytes.size() == (long) Direction.COUNT * shape.cells() ? 0 : 1;
    }

    /** The byte for a ray one step longer than the ray with this byte. */
    public static int extend(int clearance) {
        return clearance >= 2 * LONG ? clearance : clearance + 2;
    }

    /** The byte for a ray that meets a stop with its first step. */
    public static int adjacentStop() {
        return extend(1);
    }

    public static boolean endsAtStop(int clearance) {
        return (clearance & 1) != 0;
    }

    public int get(int cell, int direction) {
        return element(cell, direction) & 0xFF;
    }

    /** The steps to the next cell on a ray from which a turn leads to a stop. */
    public int jump(int cell, int direction) {
        return (element(cell, direction) >>> Byte.SIZE) + 1;
    }

    private int element(int cell, int direction) {
        return bytes.getInt(((long) cell * Direction.COUNT + direction) >>> spacingBits);
    }

    /** The whole length of the ray whose byte is {@code clearance}. */
    public int steps(int cell, int direction, int clearance) {
        int steps = clearance >>> 1;
        return steps < LONG ? steps : stepsOfLongRay(cell, direction);
    }

    private int stepsOfLongRay(int cell, int direction) {
        int total = 0;
        int steps;
        do {
            total += LONG - 1;
            steps = get(cell + total * shape.stride(direction), direction) >>> 1;
        } while (steps == LONG && total < shape.longestSide());
        return total + steps;
    }

    /** Whether a run from a cell meets no wall. Stops do not end it. */
    public boolean isOpen(int cell, int run) {
        return openSteps(cell, run) == Run.steps(run);
    }

    /** How much of a run comes before a wall. */
    public int openSteps(int cell, int run) {
        int direction = Run.direction(run);
        for (int done = 0, steps; done < Run.steps(run); done += steps) {
            steps = get(cell + done * shape.stride(direction), direction) >>> 1;
            if (steps == 0) return done;
        }
        return Run.steps(run);
    }
}
