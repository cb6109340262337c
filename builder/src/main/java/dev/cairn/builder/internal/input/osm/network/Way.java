package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.runtime.Street;
import java.util.OptionalDouble;

/**
 * A way that may be travelled.
 *
 * @param seconds how long all of it takes, if it says so
 */
public record Way(
        long id,
        long[] nodes,
        Traveller.Passage forward,
        Traveller.Passage backward,
        Street street,
        OptionalDouble seconds) {}
