package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.Roads;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Roads with {@link ChangedTimes}. Each change also reweighs the arcs of its road in a {@link ChangedGraph}, so a query
 * on changed roads is a query on that graph.
 */
public final class ChangedRoads implements ChangedMap {
    private final IndexFile file;
    private final ChangedTimes times;
    private final ChangedGraph graph;

    /** The graph must have no changes that these roads will not. */
    public ChangedRoads(IndexFile file, ChangedGraph graph) {
        this.file = file;
        this.graph = graph;
        times = new ChangedTimes(file, this::reweigh);
    }

    public Roads roads() {
        return times.roads();
    }

    public ChangedGraph graph() {
        return graph;
    }

    ChangedTimes times() {
        return times;
    }

    @Override
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        times.setWeight(from, to, weight);
    }

    @Override
    public void setSpeed(long from, long to, double kmh) {
        times.setSpeed(from, to, kmh);
    }

    @Override
    public void reset(long from, long to) {
        times.reset(from, to);
    }

    /**
     * A directed road is an arc from each node of its junction that may turn into it, unless one beside it is quicker.
     */
    private void reweigh(int directed) {
        Roads roads = roads();
        int junction = roads.tail(directed);
        for (int node = junction; roads.isOf(node, junction); node++) {
            int head = roads.head(node, directed);
            if (head < 0) continue;
            double millis = roads.millisOfExit(roads.quickestExit(node, head));
            graph.set(
                    node, head, Double.isInfinite(millis) ? Arcs.CLOSED : Math.min(Metric.LONGEST_ROAD, (long) millis));
        }
    }

    @Override
    public void forEach(Consumer<Change> visitor) {
        times.forEach(visitor);
    }

    @Override
    public int size() {
        return times.size();
    }

    @Override
    public ChangedRoads copy() {
        ChangedRoads copy = new ChangedRoads(file, graph.copy());
        copy.times.addAll(times);
        return copy;
    }

    @Override
    public void addAll(ChangedMap other) {
        graph.addAll(((ChangedRoads) other).graph);
        times.addAll(other);
    }
}
