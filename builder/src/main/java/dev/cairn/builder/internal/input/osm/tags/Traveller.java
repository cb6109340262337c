package dev.cairn.builder.internal.input.osm.tags;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies a profile's {@link Rules} to ways, nodes and relations. */
public final class Traveller {

    /** On such a node with no barrier, access is that of the thing, and not of the way through it. */
    private static final List<Tags.Tag> WAYSIDE = Tags.Tag.list(
            "highway=crossing highway=traffic_signals highway=bus_stop crossing=* railway=* public_transport=* amenity=* shop=* tourism=*");

    private static final List<String> SIGNAL_DIRECTIONS = List.of("traffic_signals:direction", "direction");
    private static final double WALKING_KMH = 5;

    /** Traffic and junctions keep a car below the limit. */
    private static final double SHARE_OF_LIMIT = 0.9;

    private final String name;
    private final Rules rules;
    private final List<String> modes;
    private final AccessValues accessValues;
    private final Clearances clearances;
    private final OneWays oneWays;
    private final Map<Tags.Tag, WayClass> classes = new HashMap<>();
    private final List<Tags.Tag> closing;
    private final List<Tags.Tag> avoided;
    private final List<Tags.Tag> reserving;
    private final Admission open;
    private final Admission reserved;
    private final List<Keys> speedLimits;
    private final double topSpeed;
    private final List<String> restrictionKeys;
    private final TurnSeconds turnSeconds;
    private final boolean isVehicle;
    private final boolean isMotor;

    /** How one direction of a way is travelled. */
    public record Passage(Access access, double kmh) {
        static final Passage CLOSED = new Passage(Access.CLOSED, 0);
    }

    /** The keys of access that count somewhere, and what holds without any. */
    private record Admission(List<String> modes, Keys keys, Access usual) {
        Admission(List<String> modes, Access usual) {
            this(modes, AccessValues.keysOf(modes), usual);
        }
    }

    private record WayClass(double kmh, Admission admission) {}

    Traveller(String name, Rules rules) {
        this.name = name;
        this.rules = rules;
        modes = rules.list(Rules.Listing.MODES);
        isMotor = modes.contains("motor_vehicle");
        isVehicle = isMotor || modes.contains("vehicle");
        accessValues = new AccessValues(rules.list(Rules.Listing.LOCAL), isMotor);
        clearances = new Clearances(rules);
        oneWays = new OneWays(modes, accessValues);
        avoided = rules.tags(Rules.Listing.CLOSED);
        closing = Stream.concat(rules.tags(Rules.Listing.IMPASSABLE).stream(), avoided.stream())
                .toList();
        reserving = rules.tags(Rules.Listing.RESERVED);
        speedLimits =
                rules.list(Rules.Listing.SPEED_LIMITS).stream().map(Keys::of).toList();
        topSpeed = rules.figures.getOrDefault(Rules.Figure.TOP_SPEED, Double.POSITIVE_INFINITY);
        restrictionKeys = Stream.concat(modes.stream().map(mode -> "restriction:" + mode), Stream.of("restriction"))
                .toList();
        turnSeconds = rules.turnSeconds();
        open = new Admission(modes, Access.OPEN);
        reserved = new Admission(
                modes.stream().filter(mode -> !mode.matches("vehicle|access")).toList(), Access.CLOSED);
        rules.speeds.forEach((kind, kmh) -> classes.put(WayClasses.named(kind), new WayClass(kmh, admission(kind))));
    }

    private Admission admission(String wayClass) {
        if (rules.list(Rules.Listing.ONLY_IF_NAMED).contains(wayClass)) return reserved;
        if (!rules.list(Rules.Listing.ONLY_IF_ALLOWED).contains(wayClass)) return open;
        return new Admission(modes.subList(0, modes.size() - 1), Access.CLOSED);
    }

    public String name() {
        return name;
    }

    /** Its whole profile. */
    public String text() {
        return rules.text();
    }

    public String drivesOn() {
        return rules.side();
    }

    /** In the words of OSRM's API. */
    public String travelMode() {
        return isMotor ? "driving" : isVehicle ? "cycling" : "walking";
    }

    /** Whether it keeps to one-way streets and turn restrictions. */
    public boolean isVehicle() {
        return isVehicle;
    }

    public Passage along(Tags way, boolean forward) {
        WayClass kind = classes.get(WayClasses.of(way));
        Keys.Direction direction = forward ? Keys.Direction.FORWARD : Keys.Direction.BACKWARD;
        if (kind == null || way.hasAny(closing) || !clearances.fits(way, direction)) return Passage.CLOSED;
        Admission admission = way.hasAny(reserving) ? reserved : kind.admission();
        Access access = access(way, admission, direction, admission.usual());
        if (access == Access.CLOSED || !oneWays.allow(way, forward, !isVehicle() || access == Access.PUSHING))
            return Passage.CLOSED;
        if (isFerry(way)) return new Passage(access, kind.kmh());
        double usual = access == Access.PUSHING ? Math.min(WALKING_KMH, kind.kmh()) : kind.kmh();
        double limit = speedLimit(way, direction);
        double kmh = isMotor && Double.isFinite(limit) ? SHARE_OF_LIMIT * limit : Math.min(usual, limit);
        return new Passage(access, Math.min(kmh, topSpeed));
    }

    private double speedLimit(Tags way, Keys.Direction direction) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Keys keys : speedLimits)
            lowest =
                    Math.min(lowest, Measures.kmh(way.first(keys.in(direction))).orElse(lowest));
        return lowest;
    }

    /** A way that has no such key is closed to all. */
    public static boolean givesClass(String key) {
        return WayClasses.KEYS.contains(key);
    }

    /** Those of the tags that grant or deny it access. */
    public Map<String, String> accessTags(Tags tags) {
        return Stream.concat(open.keys().forward().stream(), open.keys().backward().stream())
                .distinct()
                .filter(key -> !tags.get(key).isEmpty())
                .collect(Collectors.toMap(key -> key, tags::get));
    }

    /** Whether a way is a ferry or a shuttle train. */
    public static boolean isFerry(Tags way) {
        return WayClasses.of(way).key().equals("route");
    }

    public TurnSeconds turnSeconds() {
        return turnSeconds;
    }

    /** Signals count only if they take time, since each cuts its road in two. */
    public Obstacle at(Tags node) {
        boolean hasSignals = turnSeconds.signals() > 0 && node.items("highway").contains("traffic_signals");
        String direction = hasSignals ? node.first(SIGNAL_DIRECTIONS) : "";
        return new Obstacle(
                through(node), hasSignals && !direction.equals("backward"), hasSignals && !direction.equals("forward"));
    }

    private Access through(Tags node) {
        if (!clearances.fits(node, Keys.Direction.NONE)) return Access.CLOSED;
        String barrier = node.get("barrier");
        if ((barrier.isEmpty() || barrier.equals("kerb"))
                && node.hasAny(WAYSIDE)
                && !node.has("amenity", "parking_entrance")) return Access.OPEN;
        if (node.hasAny(avoided)) return Access.CLOSED;
        boolean stops = !barrier.isEmpty()
                && (node.has("locked", "yes")
                        || node.items("barrier").stream().anyMatch(kind -> isStoppedBy(kind, node)));
        return access(node, open, Keys.Direction.NONE, stops ? Access.CLOSED : Access.OPEN);
    }

    /** A tag such as {@code kerb=lowered} says more than {@code barrier=kerb}. */
    private boolean isStoppedBy(String barrier, Tags node) {
        return Stream.of(barrier + "=" + node.get(barrier), barrier, "*")
                .map(rules.barriers::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(isOpen -> !isOpen)
                .orElse(isMotor);
    }

    /** Nobody pushes a car, and a walker has nothing to push. */
    private Access access(Tags tags, Admission admission, Keys.Direction direction, Access usual) {
        Access access = accessValues
                .of(tags, admission.keys().in(direction), admission.modes())
                .orElse(usual);
        if (access != Access.PUSHING) return access;
        return isMotor ? Access.CLOSED : isVehicle ? access : Access.OPEN;
    }

    /** A relation's restriction as it applies here, such as {@code no_left_turn}, or the empty string. */
    public String restriction(Tags relation) {
        String type = relation.get("type");
        if (!isVehicle()
                || !(type.equals("restriction") || modes.contains(type.replace("restriction:", "")))
                || !Collections.disjoint(modes, relation.items("except"))) return "";
        String kind = relation.first(restrictionKeys);
        return kind.matches("(no|only)_.*") && !kind.endsWith("_on_red") ? kind : "";
    }
}
