package dev.cairn.text.place;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.WorldFrame;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Places that are nodes: the ids of a graph, or the cells of a grid by column and row or in metres. */
public record NodeNotation(RouteIndex index, @Nullable WorldFrame world, int snap) implements Notation {
    @Override
    public List<Field> fields() {
        if (world != null) return List.of(Field.WORLD_X, Field.WORLD_Y);
        return index.isGrid() ? List.of(Field.X, Field.Y) : List.of(Field.ID);
    }

    @Override
    public boolean addsMetres() {
        return world != null && index.capabilities().contains(Capability.COSTS);
    }

    @Override
    public Optional<String> figureName(boolean withPath) {
        return withPath && index.isGrid() ? Optional.of("turns") : Optional.empty();
    }

    @Override
    public Place place(List<String> fields) {
        int asked = node(fields);
        int node = snap > 0 ? index.nearestOpen(asked, snap) : asked;
        return new Place(index.status(node), node, node != asked, null);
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
        return new NodeTrip(index, world, addsMetres());
    }
}
