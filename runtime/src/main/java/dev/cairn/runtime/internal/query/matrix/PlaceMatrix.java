package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.unpack.DirectPath;

/** A matrix of lengths between cells or nodes, which may be blocked or outside. It belongs to one router. */
public final class PlaceMatrix implements Matrix {
    private static final int[] NO_PLACES = {};
    private static final double[] NO_LENGTHS = {};

    private final Places places;
    private final Connector connector;
    private final DirectPath direct;
    private final Seeds sourceSeeds = new Seeds();
    private final Seeds targetSeeds = new Seeds();
    private int[] sources = NO_PLACES;
    private int[] targets = NO_PLACES;
    private double[] lengths = NO_LENGTHS;

    public PlaceMatrix(Places places, Connector connector) {
        this.places = places;
        this.connector = connector;
        direct = new DirectPath(places, connector);
    }

    /** Writes the lengths source by source, and keeps none of the caller's arrays. */
    public void fill(ManyToMany search, int[] from, int[] to, double[] into) {
        sources = from;
        targets = to;
        lengths = into;
        try {
            search.fill(this);
        } finally {
            sources = NO_PLACES;
            targets = NO_PLACES;
            lengths = NO_LENGTHS;
        }
    }

    @Override
    public int sources() {
        return sources.length;
    }

    @Override
    public int targets() {
        return targets.length;
    }

    @Override
    public Seeds source(int source) {
        return connect(sources[source], sourceSeeds);
    }

    @Override
    public Seeds target(int target) {
        return connect(targets[target], targetSeeds);
    }

    private Seeds connect(int place, Seeds seeds) {
        if (isOpen(place)) connector.connect(place, seeds);
        else seeds.reset(place);
        return seeds;
    }

    @Override
    public boolean wantsMetres() {
        return false;
    }

    @Override
    public void set(int source, int target, long weight, double metres) {
        lengths[source * targets.length + target] =
                places.metric().length(orDirect(weight, sources[source], targets[target]));
    }

    private long orDirect(long weight, int from, int to) {
        return places.isGrid() && isOpen(from) && isOpen(to) ? Math.min(weight, direct.find(from, to)) : weight;
    }

    private boolean isOpen(int place) {
        return places.contains(place) && places.isOpen(place);
    }
}
