package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.connect.Seeds;

/** A matrix of lengths between cells or nodes, which may be blocked or outside. It belongs to one router. */
public final class PlaceMatrix implements Matrix {
    private static final int[] NO_PLACES = {};
    private static final double[] NO_LENGTHS = {};

    private final Places places;
    private final Ground ground;
    private final Seeds sourceSeeds = new Seeds();
    private final Seeds targetSeeds = new Seeds();
    private int[] sources = NO_PLACES;
    private int[] targets = NO_PLACES;
    private double[] lengths = NO_LENGTHS;

    /** The map as it was built, or as it has changed. */
    public interface Ground {
        boolean isOpen(int place);

        /** Replaces the seeds with those of an open place. */
        void connect(int place, Seeds seeds);

        void fill(Matrix matrix);

        /** The length between two open places, given the weight that was found between their seeds. */
        double length(int from, int to, long weight);
    }

    public PlaceMatrix(Places places, Ground ground) {
        this.places = places;
        this.ground = ground;
    }

    /** Writes the lengths source by source, and keeps none of the caller's arrays. */
    public void fill(int[] from, int[] to, double[] into) {
        sources = from;
        targets = to;
        lengths = into;
        try {
            ground.fill(this);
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
        if (isOpen(place)) ground.connect(place, seeds);
        else seeds.reset(place);
        return seeds;
    }

    @Override
    public boolean wantsMetres() {
        return false;
    }

    @Override
    public void set(int source, int target, long weight, double metres) {
        int from = sources[source];
        int to = targets[target];
        lengths[source * targets.length + target] =
                isOpen(from) && isOpen(to) ? ground.length(from, to, weight) : Double.POSITIVE_INFINITY;
    }

    private boolean isOpen(int place) {
        return places.contains(place) && ground.isOpen(place);
    }
}
