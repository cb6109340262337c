package dev.cairn.builder.internal.input.osm.tags;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Whether a traveller is small and light enough for a way or a node. */
final class Clearances {
    /** How wide the road is. On a node these may speak of anything, such as a crossing. */
    private static final List<String> ROAD_WIDTHS = List.of("width", "est_width");

    private final List<Limit> limits = new ArrayList<>();

    /** Most ways have none of these keys, and one pass over their tags shows that. */
    private final Set<String> anyKey = new HashSet<>();

    /** Keys that give the most that fits, of which the first present counts, and the traveller's own measure. */
    private record Limit(Keys keys, Function<String, OptionalDouble> unit, double measure) {}

    Clearances(Rules rules) {
        String mode = rules.list(Rules.Listing.MODES).get(0);
        rules.figures.forEach((figure, measure) -> {
            switch (figure) {
                case HEIGHT -> add(mode, Measures::metres, measure, "maxheight", "maxheight:physical");
                case WIDTH -> {
                    add(mode, Measures::metres, measure, "maxwidth", "maxwidth:physical");
                    add(new Limit(new Keys(ROAD_WIDTHS, ROAD_WIDTHS, List.of()), Measures::metres, measure));
                }
                case LENGTH -> add(mode, Measures::metres, measure, "maxlength");
                case WEIGHT -> add(mode, Measures::tonnes, measure, "maxweight", "maxweightrating");
                case AXLE_LOAD -> add(mode, Measures::tonnes, measure, "maxaxleload");
                case TOP_SPEED -> {}
            }
        });
    }

    /** A key for its own mode, such as {@code maxweight:hgv}, goes before the general one. */
    private void add(String mode, Function<String, OptionalDouble> unit, double measure, String... keys) {
        for (String key : keys)
            add(new Limit(
                    Keys.of(ending -> Stream.of(key + ":" + mode + ending, key + ":" + mode, key + ending, key)),
                    unit,
                    measure));
    }

    private void add(Limit limit) {
        limits.add(limit);
        anyKey.addAll(limit.keys().forward());
        anyKey.addAll(limit.keys().backward());
    }

    boolean fits(Tags tags, Keys.Direction direction) {
        if (Collections.disjoint(anyKey, tags.values().keySet())) return true;
        for (Limit limit : limits) {
            String most = tags.first(limit.keys().in(direction));
            if (!most.isEmpty() && limit.unit().apply(most).orElse(limit.measure()) < limit.measure()) return false;
        }
        return true;
    }
}
