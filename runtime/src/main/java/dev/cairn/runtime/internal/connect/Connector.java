package dev.cairn.runtime.internal.connect;

/** Joins the open places of a map to its base graph. Stateless, so all routers share one. */
public interface Connector {
    int NO_BEND = -1;

    /** Replaces the seeds with those of a place. */
    void connect(int place, Seeds seeds);

    /**
     * The bend of an open freespace path between two places, or {@link #NO_BEND}. It finds at least
     * those answers that pass no node of the base graph.
     */
    int direct(int from, int to);
}
