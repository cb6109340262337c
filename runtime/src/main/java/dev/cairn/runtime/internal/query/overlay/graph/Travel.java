package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.graph.Arcs;

/** A changed graph's arcs, followed from tail to head or the other way. Each has a position in its place's list. */
enum Travel {
    FORWARD {
        @Override
        int first(Arcs arcs, int place) {
            return arcs.first(place);
        }

        @Override
        int next(Arcs arcs, int position) {
            return arcs.head(position);
        }

        @Override
        long weight(ChangedGraph graph, int place, int next, int position) {
            return graph.weight(place, next, position);
        }
    },
    BACKWARD {
        @Override
        int first(Arcs arcs, int place) {
            return arcs.firstIn(place);
        }

        @Override
        int next(Arcs arcs, int position) {
            return arcs.tail(position);
        }

        @Override
        long weight(ChangedGraph graph, int place, int next, int position) {
            return graph.weight(next, place, graph.arcs().find(next, place));
        }
    };

    abstract int first(Arcs arcs, int place);

    abstract int next(Arcs arcs, int position);

    /** Negative if the arc is closed. */
    abstract long weight(ChangedGraph graph, int place, int next, int position);

    Travel opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }
}
