package dev.cairn.server.osrm;

import dev.cairn.runtime.Street;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Arm;
import dev.cairn.text.directions.Crossing;
import dev.cairn.text.directions.Names;
import dev.cairn.text.directions.Step;
import dev.cairn.text.directions.Steps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the steps of one leg as they come, and then its summary. */
final class LegSteps {
    private static final int STREETS_IN_SUMMARY = 2;

    private final Geometry geometry;
    private final String travelMode;
    private final String drivingSide;

    /** In the order in which the streets are first travelled. */
    private final Map<String, Double> metresByStreet = new LinkedHashMap<>();

    LegSteps(Geometry geometry, Map<String, String> notes) {
        this.geometry = geometry;
        drivingSide = notes.getOrDefault("drives_on", "right");
        travelMode = notes.getOrDefault("travel_mode", travelModeOf(notes.getOrDefault("profile", "")));
    }

    void addTo(Map<String, Object> leg, Drives drives, int first, int last) {
        leg.put("steps", (Json.Value) json -> {
            Steps steps = new Steps(drives.roads());
            json.writeStartArray();
            for (int stop = first; stop <= last; stop++) {
                for (Step step : stop < last ? steps.add(drives.from(stop)) : steps.arrive()) {
                    metresByStreet.merge(Names.label(step.onto().street()), step.metres(), Double::sum);
                    Json.write(json, step(step));
                }
            }
            json.writeEndArray();
        });
        leg.put("summary", (Json.Value) json -> json.writeString(summary()));
    }

    private String summary() {
        Set<String> longest = metresByStreet.entrySet().stream()
                .filter(street -> !street.getKey().isEmpty())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(STREETS_IN_SUMMARY)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return metresByStreet.keySet().stream().filter(longest::contains).collect(Collectors.joining(", "));
    }

    private Map<String, Object> step(Step step) {
        Street street = step.onto().street();
        Map<String, Object> fields = Json.object(
                "distance", step.metres(), "duration", step.seconds(), "weight", step.seconds(), "name", street.name());
        if (!street.ref().isEmpty()) fields.put("ref", street.ref());
        if (!step.onto().sign().destinations().isEmpty())
            fields.put("destinations", step.onto().sign().destinations());
        step.rotaryName().ifPresent(name -> fields.put("rotary_name", name));
        fields.put("mode", mode(street.kind()));
        fields.put("driving_side", drivingSide);
        fields.put("maneuver", maneuver(step, step.at()));
        fields.put("geometry", geometry.of(step.course()));
        fields.put(
                "intersections",
                Json.array(
                        step.crossings().size(),
                        (json, i) ->
                                Json.write(json, intersection(step.crossings().get(i)))));
        return fields;
    }

    private String mode(Street.Kind kind) {
        if (kind == Street.Kind.FERRY) return "ferry";
        if (kind == Street.Kind.PUSHING) return "pushing bike";
        return travelMode;
    }

    /** An older file notes only the name of a built-in profile. */
    private static String travelModeOf(String profile) {
        return switch (profile) {
            case "bike" -> "cycling";
            case "foot" -> "walking";
            default -> "driving";
        };
    }

    private static Map<String, Object> maneuver(Step step, Crossing at) {
        Map<String, Object> fields = Json.object("type", step.maneuver().word());
        if (at.in() >= 0 && at.out() >= 0)
            fields.put("modifier", step.modifier().word());
        if (step.exit() > 0) fields.put("exit", step.exit());
        fields.put("location", List.of(at.lon(), at.lat()));
        fields.put("bearing_before", whole(at.bearingBefore()));
        fields.put("bearing_after", whole(at.bearingAfter()));
        return fields;
    }

    private static Map<String, Object> intersection(Crossing crossing) {
        Map<String, Object> fields = Json.object("location", List.of(crossing.lon(), crossing.lat()));
        fields.put(
                "bearings",
                crossing.arms().stream().map(arm -> whole(arm.bearing())).toList());
        fields.put("entry", crossing.arms().stream().map(Arm::isAllowed).toList());
        if (crossing.in() >= 0) fields.put("in", crossing.in());
        if (crossing.out() >= 0) fields.put("out", crossing.out());
        return fields;
    }

    /** From 0 to 359, in the same order. */
    private static long whole(double bearing) {
        return Math.min(359, Math.round(bearing));
    }
}
