package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.Hops;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.Unpacker;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/** One router's stages and their state: connect, search, unpack. Both ends of a query must be open places. */
public final class Query {
    private final Stages stages;
    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private final HierarchySearch search;
    private final Unpacker unpacker;
    private final Seeds source = new Seeds();
    private final Seeds target = new Seeds();
    private final Hops hops = new Hops();

    private final IntArrayList expanded = new IntArrayList();
    private @Nullable ManyToMany manyToMany;
    private @Nullable RoadQuery onRoads;

    public Query(Stages stages, Strategy strategy) {
        this.stages = stages;
        places = stages.places();
        nodes = stages.nodes();
        connector = stages.connector();
        search = stages.search(strategy, expanded);
        unpacker = stages.unpacker();
    }

    /** Made on first use, since most routers never need its state. */
    public ManyToMany manyToMany() {
        if (manyToMany == null)
            manyToMany = new ManyToMany(
                    places, nodes, connector, stages.searchSpace(Side.UP), stages.searchSpace(Side.DOWN));
        return manyToMany;
    }

    /** Also made on first use. The roads must be those of this file. */
    public RoadQuery onRoads(Roads roads) {
        if (onRoads == null) onRoads = new RoadQuery(this, places.metric(), roads);
        return onRoads;
    }

    public void forgetExpanded() {
        expanded.clear();
    }

    public int expandedCount() {
        return expanded.size();
    }

    public int expandedPlace(int index) {
        return nodes.place(expanded.getInt(Objects.checkIndex(index, expanded.size())));
    }

    /** The weight of a shortest path, or {@link Metric#INFINITE}. */
    public long weight(int from, int to) {
        if (from == to) return 0;
        if (connector.direct(from, to) != Connector.NO_WAY)
            return places.freespace().weight(from, to);
        return connect(from, to) ? search.weight(source, target) : Metric.INFINITE;
    }

    /** As {@link #weight}, and if there is a path, writes it. */
    public long path(int from, int to, PathBuffer path) {
        path.start(from, places.count());
        if (from == to) return 0;
        int way = connector.direct(from, to);
        if (way != Connector.NO_WAY) {
            path.walkFreespace(
                    places.freespace().path(from, to, way & 1),
                    way >>> 1,
                    places.freespace().shape());
            return places.freespace().weight(from, to);
        }
        long weight = connect(from, to) ? search.path(source, target, hops) : Metric.INFINITE;
        if (weight < Metric.INFINITE) {
            path.limitTo(places.isGrid() ? weight / places.metric().straight() + 1 : weight + 1);
            walkLeg(from, source.place(hops.sourceSeed()), source.bend(hops.sourceSeed()), path);
            unpacker.unpack(hops, path);
            walkLeg(target.place(hops.targetSeed()), to, 1 - target.bend(hops.targetSeed()), path);
        }
        return weight;
    }

    /** Finds the seeds of both ends, and whether a path between them is possible at all. */
    private boolean connect(int from, int to) {
        connector.connect(from, source);
        connector.connect(to, target);
        if (source.size() == 0 || target.size() == 0) return false;
        source.resolve(nodes);
        target.resolve(nodes);
        return shareComponent();
    }

    /** The seeds of one place mostly lie in one component, but a corner that no path can graze may stand alone. */
    private boolean shareComponent() {
        for (int i = 0, tried = -1; i < source.size(); i++) {
            int component = nodes.component(source.node(i));
            if (component == tried) continue;
            for (int j = 0; j < target.size(); j++) {
                if (nodes.component(target.node(j)) == component) return true;
            }
            tried = component;
        }
        return false;
    }

    private void walkLeg(int from, int to, int bend, PathBuffer path) {
        if (from == to) return;
        Freespace freespace = places.freespace();
        path.walkFreespace(freespace.path(from, to, bend), freespace.shape());
    }
}
