package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Signage;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import java.util.OptionalDouble;

/** A way that may be travelled. */
public record Way(long id, long[] nodes, Traits traits, Signage signage) {
    /**
     * How it is travelled, which many ways have in common.
     *
     * @param seconds how long all of it takes, if it says so
     */
    public record Traits(Traveller.Passage forward, Traveller.Passage backward, OptionalDouble seconds) {
        Traveller.Passage passage(int directed) {
            return directed % 2 == 0 ? forward : backward;
        }
    }
}
