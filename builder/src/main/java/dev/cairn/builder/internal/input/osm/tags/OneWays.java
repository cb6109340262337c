package dev.cairn.builder.internal.input.osm.tags;

import java.util.List;

/** Which ways a way may be travelled, by the keys that speak of direction rather than of access. */
final class OneWays {
    private static final List<Tags.Tag> IMPLYING =
            Tags.Tag.list("junction=roundabout junction=circular highway=motorway");
    private static final List<String> CYCLEWAYS =
            List.of("cycleway", "cycleway:both", "cycleway:left", "cycleway:right");

    private final List<String> modes;
    private final List<String> ownKeys;
    private final AccessValues values;

    /** Such as {@code bicycle:backward}. */
    private final Keys exceptions;

    OneWays(List<String> modes, AccessValues values) {
        this.values = values;
        this.modes = modes;
        ownKeys = modes.stream().map(mode -> "oneway:" + mode).toList();
        exceptions = Keys.of(
                ending -> modes.stream().filter(mode -> !mode.equals("access")).map(mode -> mode + ending));
    }

    /** An escalator binds everyone, and a one-way street only those who ride or drive. */
    boolean allow(Tags way, boolean forward, boolean isWalking) {
        if (way.has("conveying", forward ? "backward" : "forward")) return false;
        if (isWalking) return allows(way.get("oneway:foot"), forward);
        String own = way.first(ownKeys);
        if (!own.isEmpty()) return allows(own, forward);
        String general = way.get("oneway").isEmpty() && way.hasAny(IMPLYING) ? "yes" : way.get("oneway");
        return allows(general, forward)
                || isExcepted(way, forward)
                || (modes.contains("bicycle") && hasContraflow(way, forward));
    }

    private static boolean allows(String oneway, boolean forward) {
        return switch (oneway) {
            case "yes", "true", "1" -> forward;
            case "-1", "reverse" -> !forward;
            case "reversible" -> false;
            default -> true;
        };
    }

    private boolean isExcepted(Tags way, boolean forward) {
        return (forward ? exceptions.forward() : exceptions.backward())
                .stream().anyMatch(key -> values.ofKey(way, key, modes).orElse(Access.CLOSED) != Access.CLOSED);
    }

    private static boolean hasContraflow(Tags way, boolean forward) {
        return CYCLEWAYS.stream().anyMatch(side -> {
            String oneway = way.get(side + ":oneway");
            return way.get(side).startsWith("opposite")
                    || (List.of("yes", "no", "-1").contains(oneway)
                            && allows(oneway, forward)
                            && !way.get(side).matches("no|none|separate"));
        });
    }
}
