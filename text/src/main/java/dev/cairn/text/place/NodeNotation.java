package dev.cairn.text.place;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.WorldFrame;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.NumberSink;
import dev.cairn.text.table.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Places that are nodes: the ids of a graph, or the cells of a grid by column and row or in metres. */
public record NodeNotation(
        RouteIndex index,
        @Nullable WorldFrame world,
        int snap,
        boolean nearest,
        @Nullable Overlay changes,
        boolean addsMetres,
        boolean smooths)
        implements Notation {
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

        return place(node(fields));
    }

    public Place place(int asked) {
        int node =
                snap == 0 ? asked : changes == null ? index.nearestOpen(asked, snap) : changes.nearestOpen(asked, snap);
        return new Place(status(node), asked, node);
    }

    @Override
    public Notation smoothing(boolean wanted) {
        if (!wanted || !index.isGrid()) return Notation.super.smoothing(wanted);
        BadSetting.refuse(
                !index.capabilities().contains(Capability.COST_LOOKUP),
                Setting.SMOOTH.blamed(),
                "this index is too old to smooth a route; build it again from its map");
        return new NodeNotation(index, world, snap, nearest, changes, addsMetres, true);
    }

    @Override
    public boolean mayJump() {
        return hasPortals(index);
    }

    static boolean hasPortals(RouteIndex index) {
        return index.info().counts().containsKey("portals");
    }

    @Override
    public boolean takesHeadings() {
        return index.capabilities().contains(Capability.HEADINGS);
    }

    /** What a length of 1 in the index is in this notation. */
    double unit() {
        return world == null ? 1 : world.resolution();
    }

    /** Writes one of a node's {@link #fields}. */
    void write(int node, int field, NumberSink sink) {
        if (world != null) sink.decimal(field == 0 ? world.x(node) : world.y(node));
        else if (index.isGrid()) sink.whole(field == 0 ? index.x(node) : index.y(node));
        else sink.whole(index.id(node));
    }

    private Status status(int node) {
        Status built = index.status(node);
        if (changes == null || built == Status.OUTSIDE || !index.isGrid()) return built;
        return changes.cost(node) == 0 ? Status.BLOCKED : Status.OK;
    }

    private int node(List<String> fields) {
        if (world != null) return world.cell(Decimals.parse(fields.get(0)), Decimals.parse(fields.get(1)));
        if (!index.isGrid()) return index.node(Decimals.parseId(fields.get(0)));
        long x = coordinate(fields.get(0));
        long y = coordinate(fields.get(1));
        return x == (int) x && y == (int) y ? index.cell((int) x, (int) y) : index.cell(-1, -1);
    }

    private long coordinate(String field) {
        try {
            return Decimals.parseWhole(field);
        } catch (NumberFormatException e) {
            if (!Decimals.isNumber(field) || index.worldFrame().isEmpty()) throw e;
            throw new NumberFormatException(e.getMessage() + "; a place in metres needs the option 'world'");
        }
    }

    @Override
    public NodeTrip newTrip() {
        return new NodeTrip(this);
    }
}
