package dev.cairn.builder.internal.input.osm;

import dev.cairn.text.io.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What OpenStreetMap's tags mean for one kind of traveller.
 *
 * @param modes the keys of access that apply, the most specific first
 * @param speeds in km/h, for each class of highway that is open unless tagged otherwise
 * @param byPermission the speeds on classes that are open only if a key of its own says so
 * @param barriers the kinds of barrier that stop it unless tagged otherwise
 */
public record Traveller(
        String name,
        List<String> modes,
        Map<String, Integer> speeds,
        Map<String, Integer> byPermission,
        Set<String> barriers) {
    private static final String STREETS =
            "primary primary_link secondary secondary_link tertiary tertiary_link unclassified residential road service";
    private static final String WALLS = "fence wall hedge jersey_barrier ditch debris";

    public static final Traveller CAR = new Traveller(
            "car",
            List.of("motorcar", "motor_vehicle", "vehicle", "access"),
            speeds(
                    "100 motorway 70 motorway_link trunk 65 trunk_link primary 60 primary_link secondary 50 secondary_link tertiary 40 tertiary_link 30 unclassified residential 20 service road 15 track 7 living_street"),
            Map.of(),
            Set.copyOf(
                    Words.of(
                            WALLS
                                    + " bollard block stile turnstile full-height_turnstile kissing_gate cycle_barrier motorcycle_barrier bus_trap sump_buster chain log")));

    public static final Traveller BIKE = new Traveller(
            "bike",
            List.of("bicycle", "vehicle", "access"),
            speeds("18 cycleway trunk trunk_link " + STREETS + " 12 track path living_street"),
            speeds("10 footway pedestrian bridleway"),
            Set.copyOf(Words.of(WALLS + " stile turnstile full-height_turnstile kissing_gate")));

    public static final Traveller FOOT = new Traveller(
            "foot",
            List.of("foot", "access"),
            speeds(
                    "5 footway pedestrian path track living_street cycleway bridleway platform corridor trunk trunk_link "
                            + STREETS + " 3 steps"),
            Map.of(),
            Set.copyOf(Words.of(WALLS)));

    private static final Set<String> FORBIDDING = Set.of(
            "no",
            "private",
            "restricted",
            "military",
            "emergency",
            "agricultural",
            "forestry",
            "delivery",
            "permit",
            "use_sidepath");
    private static final Pattern MAXSPEED = Pattern.compile("([1-9]\\d{0,2}(?:\\.\\d+)?) ?(mph)?(?:km/h|kmh|kph)?");
    private static final double KM_PER_MILE = 1.609344;

    /** Traffic and junctions keep a car below the limit. */
    private static final double SHARE_OF_LIMIT = 0.9;

    /** Reads words in which each number is the speed of the classes that follow it. */
    private static Map<String, Integer> speeds(String table) {
        Map<String, Integer> speeds = new HashMap<>();
        int speed = 0;
        for (String word : Words.of(table)) {
            if (Character.isDigit(word.charAt(0))) speed = Integer.parseInt(word);
            else speeds.put(word, speed);
        }
        return Map.copyOf(speeds);
    }

    /** In km/h along a way or against it, or 0 where that is not allowed. */
    double speed(Map<String, String> way, boolean forward) {
        String highway = way.getOrDefault("highway", "");
        Integer usual = speeds.get(highway);
        if (usual == null && way.containsKey(modes.get(0))) usual = byPermission.get(highway);
        if (usual == null
                || isForbidden(way, isMotor() || !"yes".equals(way.get("motorroad")))
                || (isMotor() && "yes".equals(way.get("area")))
                || !mayGo(way, forward)) return 0;
        Matcher limit = MAXSPEED.matcher(
                way.getOrDefault(forward ? "maxspeed:forward" : "maxspeed:backward", way.getOrDefault("maxspeed", "")));
        if (!limit.matches()) return usual;
        double allowed = Double.parseDouble(limit.group(1)) * (limit.group(2) == null ? 1 : KM_PER_MILE);
        return isMotor() ? SHARE_OF_LIMIT * allowed : Math.min(usual, allowed);
    }

    private boolean mayGo(Map<String, String> way, boolean forward) {
        boolean isImplied = way.getOrDefault("junction", "").matches("roundabout|circular")
                || "motorway".equals(way.get("highway"));
        String general = way.getOrDefault("oneway", isImplied ? "yes" : "no");
        if (!obeysSigns() || (!isMotor() && way.getOrDefault("cycleway", "").startsWith("opposite"))) general = "no";
        return switch (mostSpecific(way, "oneway:", general)) {
            case "yes", "true", "1" -> forward;
            case "-1", "reverse" -> !forward;
            case "reversible" -> false;
            default -> true;
        };
    }

    boolean isStoppedAt(Map<String, String> node) {
        String barrier = node.get("barrier");
        return barrier != null && isForbidden(node, !barriers.contains(barrier) && !"yes".equals(node.get("locked")));
    }

    private boolean isForbidden(Map<String, String> tags, boolean isOpenByDefault) {
        for (String mode : modes) {
            String value = tags.get(mode);
            if (value != null)
                return Stream.of(value.split(";", -1)).map(String::strip).allMatch(FORBIDDING::contains);
        }
        return !isOpenByDefault;
    }

    /** A relation's restriction as it applies here, such as {@code no_left_turn}, or the empty string. */
    String restriction(Map<String, String> relation) {
        String type = relation.getOrDefault("type", "");
        if (!obeysSigns() || !(type.equals("restriction") || modes.contains(type.replace("restriction:", ""))))
            return "";
        if (Stream.of(relation.getOrDefault("except", "").split(";", -1))
                .map(String::strip)
                .anyMatch(modes::contains)) return "";
        return mostSpecific(relation, "restriction:", relation.getOrDefault("restriction", ""));
    }

    private String mostSpecific(Map<String, String> tags, String prefix, String general) {
        return modes.stream()
                .flatMap(mode -> Stream.ofNullable(tags.get(prefix + mode)))
                .findFirst()
                .orElse(general);
    }

    private boolean isMotor() {
        return modes.contains("motor_vehicle");
    }

    private boolean obeysSigns() {
        return modes.contains("vehicle");
    }
}
