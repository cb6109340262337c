package dev.cairn.text.place;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Reach;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.NumberSink;
import dev.cairn.text.table.Field;
import java.util.List;
import java.util.stream.Stream;

/** What is within a length of some places, as rows of numbers in the terms of a {@link Notation}. */
public final class ReachRows {
    /** A limit in metres that is meant to be a whole number of cells must not fall short of it by rounding. */
    private static final double NUDGE = 1 + 1e-12;

    public static final String TOO_OLD = "this index is too old to tell what is in reach; build it again from its map";

    private final NodeNotation notation;
    private final boolean towards;
    private final Reach reach;

    /**
     * @param limit a length, or the empty text for none
     * @throws NumberFormatException if that is no number
     * @throws IllegalArgumentException if the index cannot answer, or the limit is negative
     */
    public ReachRows(NodeNotation nodes, List<Place> places, String limit, boolean towards) {
        if (!nodes.index().capabilities().contains(Capability.REACH)) throw new IllegalArgumentException(TOO_OLD);
        double within = limit.isEmpty() ? Double.POSITIVE_INFINITY : Decimals.parse(limit);
        BadSetting.refuse(within < 0, Setting.WITHIN.blamed(), "the limit must be a length from 0 up");
        notation = nodes;
        this.towards = towards;
        reach = new Reach()
                .places(places.stream().mapToInt(Place::asked).toArray())
                .snap(nodes.snap())
                .within(nodes.world() == null ? within : within / nodes.unit() * NUDGE)
                .towards(towards)
                .overlay(nodes.changes());
    }

    public List<String> columns() {
        List<String> place = notation.fields().stream().map(Field::name).toList();
        Stream<String> next = place.stream().map(name -> place.size() == 1 ? "next" : "next_" + name);
        return Stream.of(place.stream(), Stream.of("length"), next.filter(name -> towards))
                .flatMap(names -> names)
                .toList();
    }

    public Status find(Router router, Reach.Visitor visitor) {
        return router.reach(reach, visitor);
    }

    /** Writes the number in one column of the row for what a visitor was given. */
    public void write(int node, double length, int next, int column, NumberSink sink) {
        int fields = notation.index().isGrid() ? 2 : 1;
        if (column < fields) notation.write(node, column, sink);
        else if (column == fields) sink.length(notation.unit() * length);
        else notation.write(next, column - fields - 1, sink);
    }
}
