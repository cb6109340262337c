package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.map.grid.Direction;
import java.util.stream.IntStream;

/**
 * Tells where ends have so many seeds that a sweep over cells is faster than finding them: in narrow places with long
 * borders, such as an aisle with a slow lane. The factors are times, in units of what one seed takes.
 */
record SeedLoad(CornerGraph graph, CellGrid grid) {

    private static final double LEAST_SWEEP = 70;

    /** A separator among cells is as long as the ground is wide, or as the corner graph's tree is high. */
    private static final double PER_SQUARED_WIDTH = 0.4;

    private static final double PER_SQUARED_HEIGHT = 0.01;

    boolean outweighsSweepingCells(Hierarchy hierarchy) {
        double width =
                IntStream.of(grid.sampleOpenCells()).map(this::width).average().orElse(0);
        double height = IntStream.of(hierarchy.order().depths()).max().orElse(0);
        return graph.meanSeeds()
                > LEAST_SWEEP + PER_SQUARED_WIDTH * width * width + PER_SQUARED_HEIGHT * height * height;
    }

    /** The shortest way from wall to wall through a cell. */
    private int width(int cell) {
        return IntStream.range(0, Direction.AXES)
                .map(axis -> 1 + steps(cell, axis) + steps(cell, Direction.rotate(axis, Direction.AXES)))
                .min()
                .orElseThrow();
    }

    private int steps(int cell, int direction) {
        int x = grid.shape().x(cell);
        int y = grid.shape().y(cell);
        int steps = 0;
        while (grid.isOpen(x += Direction.dx(direction), y += Direction.dy(direction))) steps++;
        return steps;
    }
}
