package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.runtime.Street;
import dev.cairn.text.io.Words;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Applies a profile's {@link Rules} to ways, nodes and relations. */
public final class Traveller {
    /** The keys that give a way its class, in the order in which they count. */
    private static final List<String> CLASS_KEYS =
            List.of("highway", "route", "railway", "public_transport", "man_made");

    /** On such a node with no barrier, access is that of the thing, and not of the way through it. */
    private static final List<String> WAYSIDE = Words.of(
            "highway=crossing highway=traffic_signals highway=bus_stop crossing=* railway=* public_transport=* amenity=* shop=* tourism=*");

    private static final double WALKING_KMH = 5;

    /** Traffic and junctions keep a car below the limit. */
    private static final double SHARE_OF_LIMIT = 0.9;

    private final Rules rules;
    private final OneWays oneWays;

    /** How one direction of a way is travelled. */
    public record Passage(Access access, double kmh) {
        static final Passage CLOSED = new Passage(Access.CLOSED, 0);
    }

    Traveller(Rules rules) {
        this.rules = rules;
        oneWays = new OneWays(rules.modes);
    }

    public String name() {
        return rules.name;
    }

    /** Whether it keeps to one-way streets and turn restrictions. */
    public boolean isVehicle() {
        return rules.modes.contains("vehicle");
    }

    private boolean isMotor() {
        return rules.modes.contains("motor_vehicle");
    }

    public Passage along(Tags way, boolean forward) {
        Rules.Row row = rules.classes.get(classOf(way));
        String direction = forward ? ":forward" : ":backward";
        if (row == null || way.hasAny(rules.closing) || !fits(way, direction)) return Passage.CLOSED;
        if (way.hasAny(rules.reserving)) row = rules.named(row.kmh());
        Access access = access(way, row.modes(), direction, row.usual());
        if (access == Access.CLOSED || !oneWays.allow(way, forward, !isVehicle() || access == Access.PUSHING))
            return Passage.CLOSED;
        if (isFerry(way)) return new Passage(access, row.kmh());
        double usual = access == Access.PUSHING ? Math.min(WALKING_KMH, row.kmh()) : row.kmh();
        OptionalDouble limit = Measures.kmh(way.first(Stream.of("maxspeed" + direction, "maxspeed")));
        if (limit.isEmpty()) return new Passage(access, usual);
        return new Passage(
                access, isMotor() ? SHARE_OF_LIMIT * limit.getAsDouble() : Math.min(usual, limit.getAsDouble()));
    }

    private static String classOf(Tags way) {
        return CLASS_KEYS.stream()
                .filter(key -> !way.get(key).isEmpty())
                .map(key -> key + "=" + way.get(key))
                .findFirst()
                .orElse("");
    }

    public static boolean isFerry(Tags way) {
        return classOf(way).startsWith("route=");
    }

    public Access through(Tags node) {
        if (node.values().isEmpty()) return Access.OPEN;
        if (!fits(node, "")) return Access.CLOSED;
        String barrier = node.get("barrier");
        if (barrier.matches("|kerb") && node.hasAny(WAYSIDE) && !node.has("amenity=parking_entrance"))
            return Access.OPEN;
        boolean stops = node.items("barrier").anyMatch(rules.barriers::contains)
                || (!barrier.isEmpty() && node.has("locked=yes"));
        return access(node, rules.modes, "", stops ? Access.CLOSED : Access.OPEN);
    }

    /** Nobody pushes a car, and a walker has nothing to push. */
    private Access access(Tags tags, List<String> modes, String direction, Access usual) {
        Access access = Access.of(tags, modes, direction).orElse(usual);
        if (access != Access.PUSHING) return access;
        return isMotor() ? Access.CLOSED : isVehicle() ? access : Access.OPEN;
    }

    private boolean fits(Tags tags, String direction) {
        return rules.sizes.stream()
                .allMatch(size -> size.keys().stream()
                        .map(key -> tags.first(Stream.of(key + direction, key)))
                        .map(size.unit())
                        .allMatch(most -> most.orElse(size.value()) >= size.value()));
    }

    /** A relation's restriction as it applies here, such as {@code no_left_turn}, or the empty string. */
    public String restriction(Tags relation) {
        String type = relation.get("type");
        if (!isVehicle()
                || !(type.equals("restriction") || rules.modes.contains(type.replace("restriction:", "")))
                || relation.items("except").anyMatch(rules.modes::contains)) return "";
        String kind = relation.first(
                Stream.concat(rules.modes.stream().map(mode -> "restriction:" + mode), Stream.of("restriction")));
        return kind.matches("(no|only)_.*") && !kind.endsWith("_on_red") ? kind : "";
    }

    public static Street street(Tags way, boolean isPushed) {
        return new Street(way.get("name"), way.get("ref"), kind(way, isPushed));
    }

    private static Street.Kind kind(Tags way, boolean isPushed) {
        if (isFerry(way)) return Street.Kind.FERRY;
        if (isPushed) return Street.Kind.PUSHING;
        if (way.get("junction").matches("roundabout|circular")) return Street.Kind.ROUNDABOUT;
        return switch (way.get("highway")) {
            case "motorway", "trunk" -> Street.Kind.MOTORWAY;
            case "motorway_link", "trunk_link" -> Street.Kind.RAMP;
            case "service", "track" -> Street.Kind.MINOR;
            default -> Street.Kind.ORDINARY;
        };
    }
}
