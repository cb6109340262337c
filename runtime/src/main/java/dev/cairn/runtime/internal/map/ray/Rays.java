package dev.cairn.runtime.internal.map.ray;

/**
 * A source of rays, for a {@code JumpPointScanner}. A <em>ray</em> is a straight scan from a cell, which ends before a
 * wall or on a <em>jump point</em>: a cell where a path that travels in its direction may be forced to turn. The file's
 * rays also end on a corner that they pass on the way to such a cell. A ray is packed in an int, as twice its steps,
 * plus 1 if a jump point ends it.
 */
public interface Rays {
    /** A ray that meets a jump point with its first step. */
    int ADJACENT_JUMP_POINT = 3;

    static int steps(int ray) {
        return ray >>> 1;
    }

    static boolean endsAtJumpPoint(int ray) {
        return (ray & 1) != 0;
    }

    int ray(int cell, int direction);

    /** The ray's steps if a jump point ends it, and else 0. It is quick to say no. */
    int stepsToJumpPoint(int cell, int direction);

    /**
     * How many steps along a ray can be skipped, at least 1: no turn off it leads to a jump point before that.
     *
     * @param within the caller cares only about so many steps, which must be on the map. The answer may pass them,
     *     and the ray's end
     */
    int skip(int cell, int direction, int within);
}
