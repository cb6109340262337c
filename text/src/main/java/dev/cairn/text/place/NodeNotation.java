package dev.cairn.text.place;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.WorldFrame;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Places that are nodes: the ids of a graph, or the cells of a grid by column and row or in metres. */
public record NodeNotation(
        RouteIndex index,
        @Nullable WorldFrame world,
        int snap,
        @Nullable Overlay changes,
        boolean addsMetres) implements Notation {
    @Override
    public List<Field> fields() {
        if (world != null) return List.of(Field.WORLD_X, Field.WORLD_Y);
        return index.isGrid() ? List.of(Field.X, Field.Y) : List.of(Field.ID);
    }

    @Override
    public Optional<String> figureName(boolean withPath) {
        return withPath && index.isGrid() ? Optional.of("turns") : Optional.empty();
    }

    @Override
    public Place place(List<String> fields) {

        return place(node(fields), snap);
    }

    /** A node, or if that is blocked, the nearest open cell within a distance. */
    public Place place(int asked, int within) {
        int node = within == 0
                ? asked
                : changes == null ? index.nearestOpen(asked, within) : changes.nearestOpen(asked, within);
        return new Place(status(node), node, node != asked, null);
    }

    private Status status(int node) {
        Status built = index.status(node);
        if (changes == null || built == Status.OUTSIDE || !index.isGrid()) return built;
        return changes.cost(node) == 0 ? Status.BLOCKED : Status.OK;
    }

    private int node(List<String> fields) {
        if (world != null) return world.cell(Decimals.parse(fields.get(0)), Decimals.parse(fields.get(1)));
        if (!index.isGrid()) return index.node(Decimals.parseId(fields.get(0)));
        long x = Decimals.parseWhole(fields.get(0));
        long y = Decimals.parseWhole(fields.get(1));
        return x == (int) x && y == (int) y ? index.cell((int) x, (int) y) : index.cell(-1, -1);
    }

    @Override
    public NodeTrip newTrip() {
        return new NodeTrip(index, world, addsMetres(), changes);
    }
}
