package dev.cairn.bench.engines;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.Stages;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;

/** The first stage of a query on its own, so that it can be timed with no timer inside the runtime. */
public final class ConnectStage {
    private final Connector connector;
    private final Nodes nodes;
    private final Seeds source = new Seeds();
    private final Seeds target = new Seeds();

    public ConnectStage(IndexFile file) {
        Stages stages = new Stages(file);
        connector = stages.connector();
        nodes = new Nodes(file, stages.places());
    }

    /** Returns the number of seeds, which is 0 where a freespace path answers the query. */
    public int connect(int from, int to) {
        if (from == to || connector.direct(from, to) != Connector.NO_WAY) return 0;
        connector.connect(from, source);
        connector.connect(to, target);
        source.resolve(nodes);
        target.resolve(nodes);
        return source.size() + target.size();
    }
}
