package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import dev.cairn.runtime.internal.query.unpack.DirectPath;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The map as it was built, for a {@link PlaceMatrix}. On a grid a pair's length is the lesser of the hierarchy's and that of
 * a {@link DirectPath}. Looking for one can take longer than all else, as along the aisles of a warehouse, so landmarks first
 * rule most of them out. It belongs to one router.
 */
public final class BuiltGround implements PlaceMatrix.Ground {
    private static final int HASH_BITS = 13;
    private static final int NONE = -1;

    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private final Consumer<Matrix> search;
    private final DirectPath direct;
    private final @Nullable LandmarkBounds landmarks;

    /** By hash, the last end that was connected, and its distances from the landmarks: half a megabyte in all. */
    private final int[] ends = new int[1 << HASH_BITS];

    private final long[] aims;

    public BuiltGround(IndexFile file, Places places, Nodes nodes, Connector connector, Consumer<Matrix> search) {
        this.places = places;
        this.nodes = nodes;
        this.connector = connector;
        this.search = search;
        direct = new DirectPath(places, connector);
        landmarks = LandmarkBounds.areTrue(file) ? new LandmarkBounds(file, places, nodes.count()) : null;
        aims = new long[landmarks == null ? 0 : LandmarkBounds.AIM_WORDS << HASH_BITS];
        Arrays.fill(ends, NONE);
    }

    @Override
    public boolean isOpen(int place) {
        return places.isOpen(place);
    }

    @Override
    public void connect(int place, Seeds seeds) {
        connector.connect(place, seeds);
        if (landmarks == null) return;
        seeds.resolve(nodes);
        landmarks.clear();
        landmarks.addOrigin(seeds, 0);
        landmarks.saveAim(aims, hash(place) * LandmarkBounds.AIM_WORDS);
        ends[hash(place)] = place;
    }

    private static int hash(int place) {
        return place * 0x9E37_79B9 >>> Integer.SIZE - HASH_BITS;
    }

    @Override
    public void fill(Matrix matrix) {
        search.accept(matrix);
    }

    @Override
    public double length(int from, int to, long weight) {
        if (!places.isGrid()) return places.metric().length(weight);
        long straight = direct.weightIfOpen(from, to);
        boolean mayBeDirect = straight < weight && leastWeight(from, to) <= straight;
        return places.metric().length(mayBeDirect ? Math.min(weight, direct.find(from, to)) : weight);
    }

    private long leastWeight(int from, int to) {
        int one = hash(from);
        int other = hash(to);
        if (landmarks == null || ends[one] != from || ends[other] != to) return 0;
        return landmarks.between(aims, one * LandmarkBounds.AIM_WORDS, other * LandmarkBounds.AIM_WORDS);
    }
}
