package dev.cairn.runtime.internal.map.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Where a grid lies in the world: the side of a cell and the grid's lower left corner in metres, and its turn to the left. */
public record Pose(double resolution, double x, double y, double yaw) {
    /** Returns null for a grid that has none. */
    public static @Nullable Pose read(IndexFile file) {
        ToDoubleFunction<Parameter> number = parameter -> Double.longBitsToDouble(file.get(parameter));
        return file.get(Parameter.RESOLUTION) == 0
                ? null
                : new Pose(
                        number.applyAsDouble(Parameter.RESOLUTION),
                        number.applyAsDouble(Parameter.ORIGIN_X),
                        number.applyAsDouble(Parameter.ORIGIN_Y),
                        number.applyAsDouble(Parameter.ORIGIN_YAW));
    }

    /** Whether both put every cell in the same place, but for what a float loses as a map is saved again. */
    public boolean isSameAs(Pose other) {
        return Math.abs(resolution / other.resolution - 1) < 1e-7
                && Math.hypot(x - other.x, y - other.y) < 1e-3 * resolution
                && Math.abs(yaw - other.yaw) < 1e-6;
    }

    @Override
    public String toString() {
        return "the resolution " + resolution + " and the origin " + x + "," + y + "," + yaw;
    }
}
