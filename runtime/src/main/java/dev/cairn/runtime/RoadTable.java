package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.road.DurationTable;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The quickest routes from each of some points to each of some others. It is immutable.
 *
 * @since 0.2
 */
public final class RoadTable {
    private final long shapes;
    private final DurationTable table;

    RoadTable(long shapes, DurationTable table) {
        this.shapes = shapes;
        this.table = table;
    }

    /** {@return a new array, with the seconds from source {@code i} to target {@code j} at {@code i * targets().size() + j}, or infinity} */
    public double[] seconds() {
        return DoubleStream.of(table.millis())
                .map(millis -> millis / Roads.MILLIS_PER_SECOND)
                .toArray();
    }

    /** {@return a new array, with the metres of those routes in the same order} It is empty unless they were asked for. */
    public double[] metres() {
        return table.metres().clone();
    }

    /** {@return the sources, each as far from its place as any of its routes had to move it} */
    public List<RoadPoint> sources() {
        return RoadPoint.all(shapes, table.sources());
    }

    /** {@return the targets, likewise} */
    public List<RoadPoint> targets() {
        return RoadPoint.all(shapes, table.targets());
    }
}
