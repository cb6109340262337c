package dev.cairn.builder.internal.input.osm.tags;

import java.util.List;

/** Which ways a way may be travelled, by the keys that speak of direction rather than of access. */
record OneWays(List<String> modes) {
    private static final List<String> IMPLYING =
            List.of("junction=roundabout", "junction=circular", "highway=motorway");
    private static final List<String> CYCLEWAYS =
            List.of("cycleway", "cycleway:both", "cycleway:left", "cycleway:right");

    /** An escalator binds everyone, and a one-way street only those who ride or drive. */
    boolean allow(Tags way, boolean forward, boolean isWalking) {
        if (way.get("conveying").equals(forward ? "backward" : "forward")) return false;
        if (isWalking) return allows(way.get("oneway:foot"), forward);
        String own = way.first(modes.stream().map(mode -> "oneway:" + mode));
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

    /** As by {@code bicycle:backward=yes}. */
    private boolean isExcepted(Tags way, boolean forward) {
        return modes.stream()
                .filter(mode -> !mode.equals("access"))
                .flatMap(mode -> Access.ofKey(way, mode + (forward ? ":forward" : ":backward"), modes).stream())
                .anyMatch(access -> access != Access.CLOSED);
    }

    private static boolean hasContraflow(Tags way, boolean forward) {
        return CYCLEWAYS.stream().anyMatch(side -> {
            String oneway = way.get(side + ":oneway");
            return way.get(side).startsWith("opposite")
                    || (oneway.matches("yes|no|-1")
                            && allows(oneway, forward)
                            && !way.get(side).matches("no|none|separate"));
        });
    }
}
