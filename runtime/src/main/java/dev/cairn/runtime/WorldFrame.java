package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.grid.Pose;

/**
 * Converts between the cells of a robot's map and metres in its world, where y points up. It is thread-safe.
 *
 * @since 0.1
 */
public final class WorldFrame {
    /** In cells. A point that is meant to lie on a cell's edge must not fall short of it by rounding. */
    private static final double NUDGE = 1e-9;

    private final RouteIndex index;
    private final Pose pose;
    private final double cos;
    private final double sin;

    WorldFrame(RouteIndex index, Pose pose) {
        this.index = index;
        this.pose = pose;
        cos = Math.cos(pose.yaw());
        sin = Math.sin(pose.yaw());
    }

    /** {@return the side of a cell in metres} Multiply a length by it. */
    public double resolution() {
        return pose.resolution();
    }

    /**
     * {@return the node of the cell that holds a point, which may be blocked or outside}
     *
     * @param x metres along the world's x
     * @param y metres along the world's y
     */
    public int cell(double x, double y) {
        double right = ((x - pose.x()) * cos + (y - pose.y()) * sin) / resolution() + NUDGE;
        double up = ((y - pose.y()) * cos - (x - pose.x()) * sin) / resolution() + NUDGE;
        return right >= 0 && up >= 0 ? index.cell((int) right, index.height() - 1 - (int) up) : index.cell(-1, -1);
    }

    /**
     * {@return x at the centre of a cell, in metres}
     *
     * @param node the cell
     * @throws IllegalArgumentException if it is outside
     */
    public double x(int node) {
        return pose.x() + right(node) * cos - up(node) * sin;
    }

    /**
     * {@return y at the centre of a cell, in metres}
     *
     * @param node the cell
     * @throws IllegalArgumentException if it is outside
     */
    public double y(int node) {
        return pose.y() + right(node) * sin + up(node) * cos;
    }

    private double right(int node) {
        return (index.x(node) + 0.5) * resolution();
    }

    private double up(int node) {
        return (index.height() - index.y(node) - 0.5) * resolution();
    }
}
