package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;

/**
 * Tells from a cell's {@link Neighbours} which turns on it are <em>forced</em>: a shortest path may take them, but not
 * a step sooner. They are the forced neighbours of Jump Point Search, for any movement rule and any costs.
 *
 * <pre>
 *   a x .     The turn at x is forced if the way from a to b over x is lighter than
 *   . y b     the one over y, which takes the same two steps in the other order.
 * </pre>
 */
public final class ForcedTurns {
    /** Exact for two steps at any costs. */
    private static final Metric METRIC = Metric.forLengthsUpTo(8 * Costs.MAX, 2);

    private static final int WALL_SETS = 1 << Direction.COUNT;

    private final Movement movement;

    /**
     * Off the boundary cells all depends on which neighbours are blocked, so each such set is worked out beforehand.
     */
    private final int[] turnsByWalls = new int[WALL_SETS * Direction.COUNT];

    private final int[] headingsByWalls = new int[WALL_SETS];
    private final int[] stepsByWalls = new int[WALL_SETS];

    public ForcedTurns(Movement movement) {
        this.movement = movement;
        for (int walls = 0; walls < WALL_SETS; walls++) {
            long around = 0;
            for (int direction = 0; direction < Direction.COUNT; direction++)
                around |= Neighbours.at(direction, ~walls >> direction & 1);
            stepsByWalls[walls] = findSteps(1, around);
            for (int heading = 0; heading < Direction.COUNT; heading += movement.spacing()) {
                int turns = findTurns(1, around, heading);
                turnsByWalls[walls * Direction.COUNT + heading] = turns;
                if (turns != 0) headingsByWalls[walls] |= 1 << heading;
            }
        }
    }

    /** A bit for each direction to which a traveller with this heading may be forced to turn on an open cell. */
    public int after(int own, long around, int heading) {
        int walls = Neighbours.walls(own, around);
        return walls == Neighbours.BOUNDARY
                ? findTurns(own, around, heading)
                : turnsByWalls[walls * Direction.COUNT + heading];
    }

    /**
     * A bit for each heading with which a ray must stop on an open cell: those with a forced turn, and on a boundary
     * cell all.
     */
    public int jumpPointHeadings(int own, long around) {
        int walls = Neighbours.walls(own, around);
        return walls == Neighbours.BOUNDARY ? WALL_SETS - 1 : headingsByWalls[walls];
    }

    /** A bit for each direction in which a step from an open cell is allowed. */
    public int steps(int own, long around) {
        int walls = Neighbours.walls(own, around);
        return walls == Neighbours.BOUNDARY ? findSteps(own, around) : stepsByWalls[walls];
    }

    /** The same for a cell that has these {@link Neighbours#walls}, which alone decide it. */
    public int stepsAmong(int walls) {
        return stepsByWalls[walls];
    }

    private int findSteps(int own, long around) {
        int steps = 0;
        for (int direction = 0; direction < Direction.COUNT; direction += movement.spacing()) {
            if (spoke(own, around, direction) < Metric.INFINITE) steps |= 1 << direction;
        }
        return steps;
    }

    private int findTurns(int own, long around, int heading) {
        int back = heading + Direction.AXES;
        long arriving = spoke(own, around, back);
        int turns = 0;
        for (int eighths = -2; eighths <= 2 && arriving < Metric.INFINITE; eighths += movement.spacing()) {
            long over = arriving + spoke(own, around, heading + eighths);
            if (eighths == 0 || over >= Metric.INFINITE) continue;
            long past = past(own, around, back, -Integer.signum(eighths), Direction.AXES - Math.abs(eighths));
            // A right angle among eight moves has no other order to slide to, so it counts on a tie too.
            if (over < past || (over == past && Math.abs(eighths) > movement.spacing()))
                turns |= 1 << Direction.rotate(heading, eighths);
        }
        return turns;
    }

    /** The weight of the step between a cell and a neighbour. */
    private long spoke(int own, long around, int direction) {
        boolean isShut = Direction.isDiagonal(direction)
                && !movement.passesBetween(
                        Neighbours.cost(around, direction - 1), Neighbours.cost(around, direction + 1));
        return isShut ? Metric.INFINITE : step(METRIC.step(direction), own, Neighbours.cost(around, direction));
    }

    /** The weight of going round a cell from one neighbour, by so many eighths and diagonally where that fits. */
    private long past(int own, long around, int from, int way, int eighths) {
        if (eighths == 0) return 0;
        int hop = movement.moves() == 8 && eighths > 1 && !Direction.isDiagonal(from) ? 2 : 1;
        if (hop == 2 && !movement.passesBetween(own, Neighbours.cost(around, from + way))) return Metric.INFINITE;
        long first = step(
                hop == 2 ? METRIC.diagonal() : METRIC.straight(),
                Neighbours.cost(around, from),
                Neighbours.cost(around, from + hop * way));
        return Math.min(Metric.INFINITE, first + past(own, around, from + hop * way, way, eighths - hop));
    }

    private static long step(long length, int cost, int otherCost) {
        return Math.min(cost, otherCost) == CostMap.BLOCKED ? Metric.INFINITE : length * (cost + otherCost);
    }
}
