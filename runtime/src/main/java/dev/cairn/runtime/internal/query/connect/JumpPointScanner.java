package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Rays;

/**
 * Finds the jump points that a cell reaches in one straight segment or two, as Jump Point Search does: it follows a
 * ray, and casts a side ray to the left and to the right wherever one may find something.
 *
 * <pre>
 *  . . . . J      J ends a side ray, and K the ray itself.
 *  . . . / .      The cells between are skipped, as far as
 *  s - - - K      {@link Rays#skip} allows.
 * </pre>
 *
 * <p>This is the only such scan. Over the file's clearances it connects the ends of a query, and in the builder it
 * finds the corner graph's edges and the {@link Branches}. Over the rays of a changed grid it finds the successors of
 * an overlay's search. It has no state.
 */
public final class JumpPointScanner {
    private final Freespace freespace;
    private final GridShape shape;
    private final Metric metric;
    private final Rays rays;

    public JumpPointScanner(Freespace freespace, Rays rays) {
        this.freespace = freespace;
        this.rays = rays;
        shape = freespace.shape();
        metric = freespace.metric();
    }

    /** Adds the jump point that ends a ray, and then those that a turn within its first {@code reach} steps leads to. */
    public void scan(int from, int direction, int reach, Seeds found) {
        int ray = rays.ray(from, direction);
        int steps = Rays.steps(ray);
        if (Rays.endsAtJumpPoint(ray)) {
            found.add(
                    from + steps * shape.stride(direction), steps * metric.step(direction), freespace.bend(direction));
            steps--;
        }
        scanSides(from, direction, Math.min(steps, reach), Direction.ALL, found);
    }

    /**
     * Adds the jump points that a turn off the first steps of a ray leads to, nearest turn first.
     *
     * @param turns a bit for each direction that the side rays may take
     */
    public void scanSides(int from, int direction, int steps, int turns, Seeds found) {
        int bend = freespace.bend(direction);
        int stride = shape.stride(direction);
        long step = metric.step(direction);
        int left = Direction.rotate(direction, -freespace.spacing());
        int right = Direction.rotate(direction, freespace.spacing());
        for (int i = rays.skip(from, direction, steps);
                i <= steps;
                i += rays.skip(from + i * stride, direction, steps - i)) {
            if ((turns >> left & 1) != 0) cast(from + i * stride, left, i * step, bend, found);
            if ((turns >> right & 1) != 0) cast(from + i * stride, right, i * step, bend, found);
        }
    }

    /** Adds the jump point that ends a ray, if one does, as the end of a leg that weighs {@code before} so far. */
    public void cast(int from, int direction, long before, int bend, Seeds found) {
        int steps = rays.stepsToJumpPoint(from, direction);
        if (steps > 0)
            found.add(from + steps * shape.stride(direction), before + steps * metric.step(direction), bend, direction);
    }
}
