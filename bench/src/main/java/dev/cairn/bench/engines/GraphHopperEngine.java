package dev.cairn.bench.engines;

import com.carrotsearch.hppc.IntIndexedContainer;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.PMap;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;

/**
 * GraphHopper's node-based CH through its low-level API, which spares it snapping, instructions and geometry. Its
 * algorithm objects serve one query each, so this class has no state and threads may share it.
 */
public final class GraphHopperEngine implements Engine {
    /** GraphHopper stores thousandths, up to about four million. These scales fit real maps between the two. */
    private static final double METRES_PER_CELL = 100;

    private static final double METRES_PER_WEIGHT = 0.01;

    private final double metres;
    private final CHRoutingAlgorithmFactory algorithms;
    private final PMap hints = new PMap();

    public GraphHopperEngine(Instance instance) {
        metres = instance.isGrid() ? METRES_PER_CELL : METRES_PER_WEIGHT;
        DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 1, 1, true);
        BaseGraph graph = copy(instance.arcs(), metres / instance.unit(), speed);
        algorithms =
                new CHRoutingAlgorithmFactory(contract(graph, CHConfig.nodeBased("length", new SpeedWeighting(speed))));
    }

    /** Opposite arcs of one weight become one two-way edge, as a road would. Speed 1 makes weight equal distance. */
    private static BaseGraph copy(Adjacency arcs, double scale, DecimalEncodedValue speed) {
        BaseGraph graph =
                new BaseGraph.Builder(EncodingManager.start().add(speed).build()).create();
        graph.getNodeAccess().ensureNode(arcs.nodes() - 1);
        arcs.forEach((tail, head, arc) -> {
            long weight = arcs.weight()[arc];
            int back = arcs.find(head, tail);
            boolean isTwoWay = back >= 0 && arcs.weight()[back] == weight;
            if (!isTwoWay || tail < head)
                graph.edge(tail, head).setDistance(weight * scale).set(speed, 1, isTwoWay ? 1 : 0);
        });
        graph.freeze();
        return graph;
    }

    private static RoutingCHGraph contract(BaseGraph graph, CHConfig config) {
        PrepareContractionHierarchies.Result result =
                PrepareContractionHierarchies.fromGraph(graph, config).doWork();
        return RoutingCHGraphImpl.fromGraph(graph, result.getCHStorage(), result.getCHConfig());
    }

    /** GraphHopper has no query for a length alone, so this unpacks the path's edges too. */
    @Override
    public double length(int from, int to) {
        Path path = find(from, to);
        return path.isFound() ? path.getDistance() / metres : Double.POSITIVE_INFINITY;
    }

    @Override
    public long path(int from, int to) {
        Path path = find(from, to);
        if (!path.isFound()) return 0;
        IntIndexedContainer nodes = path.calcNodes();
        long sum = 0;
        for (int i = 0; i < nodes.size(); i++) sum += nodes.get(i);
        return sum;
    }

    private Path find(int from, int to) {
        return algorithms.createAlgo(hints).calcPath(from, to);
    }
}
