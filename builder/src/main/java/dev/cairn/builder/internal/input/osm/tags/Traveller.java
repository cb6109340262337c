package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.runtime.Street;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies a profile's {@link Rules} to ways, nodes and relations. */
public final class Traveller {
    /** The keys that give a way its class, in the order in which they count. */
    private static final List<String> CLASS_KEYS =
            List.of("highway", "route", "railway", "public_transport", "man_made");

    /** On such a node with no barrier, access is that of the thing, and not of the way through it. */
    private static final List<Tags.Tag> WAYSIDE = Tags.Tag.list(
            "highway=crossing highway=traffic_signals highway=bus_stop crossing=* railway=* public_transport=* amenity=* shop=* tourism=*");

    private static final Keys SPEED_LIMIT = Keys.of("maxspeed");
    private static final double WALKING_KMH = 5;

    /** Traffic and junctions keep a car below the limit. */
    private static final double SHARE_OF_LIMIT = 0.9;

    private final Rules rules;
    private final OneWays oneWays;
    private final Rules.Row anyNode;
    private final Rules.Row reserved;
    private final List<String> restrictionKeys;
    private final boolean isVehicle;
    private final boolean isMotor;

    /** How one direction of a way is travelled. */
    public record Passage(Access access, double kmh) {
        static final Passage CLOSED = new Passage(Access.CLOSED, 0);
    }

    Traveller(Rules rules) {
        this.rules = rules;
        oneWays = new OneWays(rules.modes);
        anyNode = new Rules.Row(0, rules.modes, Access.OPEN);
        reserved = rules.named(0);
        restrictionKeys = Stream.concat(
                        rules.modes.stream().map(mode -> "restriction:" + mode), Stream.of("restriction"))
                .toList();
        isVehicle = rules.modes.contains("vehicle");
        isMotor = rules.modes.contains("motor_vehicle");
    }

    public String name() {
        return rules.name;
    }

    /** Whether it keeps to one-way streets and turn restrictions. */
    public boolean isVehicle() {
        return isVehicle;
    }

    public Passage along(Tags way, boolean forward) {
        String key = classKey(way);
        Rules.Row row = rules.classes.get(new Tags.Tag(key, way.get(key)));
        Keys.Direction direction = forward ? Keys.Direction.FORWARD : Keys.Direction.BACKWARD;
        if (row == null || way.hasAny(rules.closing) || !fits(way, direction)) return Passage.CLOSED;
        Rules.Row deciding = way.hasAny(rules.reserving) ? reserved : row;
        Access access = access(way, deciding, direction, deciding.usual());
        if (access == Access.CLOSED || !oneWays.allow(way, forward, !isVehicle() || access == Access.PUSHING))
            return Passage.CLOSED;
        if (isFerry(way)) return new Passage(access, row.kmh());
        double usual = access == Access.PUSHING ? Math.min(WALKING_KMH, row.kmh()) : row.kmh();
        OptionalDouble limit = Measures.kmh(way.first(SPEED_LIMIT.in(direction)));
        if (limit.isEmpty()) return new Passage(access, usual);
        return new Passage(
                access, isMotor ? SHARE_OF_LIMIT * limit.getAsDouble() : Math.min(usual, limit.getAsDouble()));
    }

    /** A way that has no such key is closed to all. */
    public static boolean givesClass(String key) {
        return CLASS_KEYS.contains(key);
    }

    private static String classKey(Tags way) {
        for (String key : CLASS_KEYS) {
            if (!way.get(key).isEmpty()) return key;
        }
        return "";
    }

    /** Those of the tags that grant or deny it access. */
    public Map<String, String> accessTags(Tags tags) {
        return Stream.concat(anyNode.keys().forward().stream(), anyNode.keys().backward().stream())
                .distinct()
                .filter(key -> !tags.get(key).isEmpty())
                .collect(Collectors.toMap(key -> key, tags::get));
    }

    /** Whether a way is a ferry or a shuttle train. */
    public static boolean isFerry(Tags way) {
        return classKey(way).equals("route");
    }

    public Access through(Tags node) {
        if (!fits(node, Keys.Direction.NONE)) return Access.CLOSED;
        String barrier = node.get("barrier");
        if ((barrier.isEmpty() || barrier.equals("kerb"))
                && node.hasAny(WAYSIDE)
                && !node.has("amenity", "parking_entrance")) return Access.OPEN;
        boolean stops = !barrier.isEmpty()
                && (node.has("locked", "yes") || !Collections.disjoint(rules.barriers, node.items("barrier")));
        return access(node, anyNode, Keys.Direction.NONE, stops ? Access.CLOSED : Access.OPEN);
    }

    /** Nobody pushes a car, and a walker has nothing to push. */
    private Access access(Tags tags, Rules.Row row, Keys.Direction direction, Access usual) {
        Access access = Access.of(tags, row.keys().in(direction), row.modes()).orElse(usual);
        if (access != Access.PUSHING) return access;
        return isMotor ? Access.CLOSED : isVehicle ? access : Access.OPEN;
    }

    private boolean fits(Tags tags, Keys.Direction direction) {
        for (Rules.Size size : rules.sizes) {
            String most = tags.first(size.keys().in(direction));
            if (!most.isEmpty() && size.unit().apply(most).orElse(size.value()) < size.value()) return false;
        }
        return true;
    }

    /** A relation's restriction as it applies here, such as {@code no_left_turn}, or the empty string. */
    public String restriction(Tags relation) {
        String type = relation.get("type");
        if (!isVehicle()
                || !(type.equals("restriction") || rules.modes.contains(type.replace("restriction:", "")))
                || !Collections.disjoint(rules.modes, relation.items("except"))) return "";
        String kind = relation.first(restrictionKeys);
        return kind.matches("(no|only)_.*") && !kind.endsWith("_on_red") ? kind : "";
    }

    public static Street street(Tags way, boolean isPushed) {
        return new Street(way.get("name"), way.get("ref"), kind(way, isPushed));
    }

    private static Street.Kind kind(Tags way, boolean isPushed) {
        if (isFerry(way)) return Street.Kind.FERRY;
        if (isPushed) return Street.Kind.PUSHING;
        if (way.has("junction", "roundabout") || way.has("junction", "circular")) return Street.Kind.ROUNDABOUT;
        return switch (way.get("highway")) {
            case "motorway", "trunk" -> Street.Kind.MOTORWAY;
            case "motorway_link", "trunk_link" -> Street.Kind.RAMP;
            case "service", "track" -> Street.Kind.MINOR;
            default -> Street.Kind.ORDINARY;
        };
    }
}
