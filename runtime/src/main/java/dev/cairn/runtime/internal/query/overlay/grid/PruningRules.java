package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.map.grid.Direction;

/**
 * Which scans a search must make from a jump point, given the heading that it arrived with. They do the job of Jump
 * Point Search's pruning rules, but keep the paths with the fewest turns. A set of scans is an int: for each direction
 * its ray, and the side rays off that ray to the left and to the right.
 *
 * <p>Every inner segment is taken to have slid towards its next turn, until a forced turn held it. So after a jump
 * point a path goes straight on and may turn anywhere, or takes a forced turn and goes on to the next jump point. Only
 * where sliding would add a turn may that new segment turn again sooner.
 */
final class PruningRules {
    static final int ALL = (1 << 3 * Direction.COUNT) - 1;

    private PruningRules() {}

    static int ray(int direction) {
        return 1 << direction;
    }

    /** The side is 1 for clockwise, or -1. */
    private static int turns(int direction, int side) {
        return 1 << direction + (side < 0 ? 1 : 2) * Direction.COUNT;
    }

    /** A bit for each direction in which some scans cast side rays off the ray in a direction. */
    static int sideRays(int scans, int direction, int spacing) {
        int left = (scans & turns(direction, -1)) == 0 ? 0 : ray(Direction.rotate(direction, -spacing));
        return left | ((scans & turns(direction, 1)) == 0 ? 0 : ray(Direction.rotate(direction, spacing)));
    }

    /** The scans for a traveller with a heading, given the turns that the cell forces on it. */
    static int after(int heading, int forced, int spacing) {
        int scans = ray(heading) | turns(heading, -1) | turns(heading, 1) | forced;
        for (int side = -1; side <= 1 && spacing == 1; side += 2) {
            int square = Direction.rotate(heading, 2 * side);
            if ((forced & ray(square)) != 0)
                scans |= ray(Direction.rotate(heading, side))
                        | turns(Direction.rotate(heading, side), side)
                        | turns(square, -side);
        }
        return scans;
    }
}
