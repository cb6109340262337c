package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.graph.Arcs;

/**
 * Whether a search follows steps and arcs as they point, or against that. It lets one search serve both ways. An arc is
 * named by its position in the list of the place that the search is at.
 */
public enum Travel {
    FORWARD {
        @Override
        public int first(Arcs arcs, int place) {
            return arcs.first(place);
        }

        @Override
        public int next(Arcs arcs, int position) {
            return arcs.head(position);
        }

        @Override
        public long weight(ChangedGraph graph, int place, int next, int position) {
            return graph.weight(place, next, position);
        }
    },
    BACKWARD {
        @Override
        public int first(Arcs arcs, int place) {
            return arcs.firstIn(place);
        }

        @Override
        public int next(Arcs arcs, int position) {
            return arcs.tail(position);
        }

        @Override
        public long weight(ChangedGraph graph, int place, int next, int position) {
            return graph.weight(next, place, graph.arcs().find(next, place));
        }
    };

    public abstract int first(Arcs arcs, int place);

    public abstract int next(Arcs arcs, int position);

    /** Negative if the arc is closed. */
    public abstract long weight(ChangedGraph graph, int place, int next, int position);

    public Travel opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }
}
