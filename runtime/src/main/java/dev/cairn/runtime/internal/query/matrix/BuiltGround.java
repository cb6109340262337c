package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.unpack.DirectPath;
import java.util.function.Consumer;

/**
 * The map as it was built, for a {@link PlaceMatrix}. On a grid a pair's length is the lesser of the hierarchy's and that of
 * a {@link DirectPath}. It belongs to one router.
 */
public final class BuiltGround implements PlaceMatrix.Ground {
    private final Places places;
    private final Connector connector;
    private final Consumer<Matrix> search;
    private final DirectPath direct;

    public BuiltGround(Places places, Connector connector, Consumer<Matrix> search) {
        this.places = places;
        this.connector = connector;
        this.search = search;
        direct = new DirectPath(places, connector.forRepeatedEnds());
    }

    @Override
    public boolean isOpen(int place) {
        return places.isOpen(place);
    }

    @Override
    public void connect(int place, Seeds seeds) {
        connector.connect(place, seeds);
    }

    @Override
    public void fill(Matrix matrix) {
        search.accept(matrix);
    }

    @Override
    public double length(int from, int to, long weight) {
        if (!places.isGrid()) return places.metric().length(weight);
        return places.metric()
                .length(direct.weightIfOpen(from, to) < weight ? Math.min(weight, direct.find(from, to)) : weight);
    }
}
