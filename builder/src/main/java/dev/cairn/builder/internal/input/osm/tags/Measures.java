package dev.cairn.builder.internal.input.osm.tags;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap's numbers with their units. A value that is none, such as {@code default}, gives nothing. */
public final class Measures {
    private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,6})?)";
    private static final Pattern WITH_UNIT = Pattern.compile(NUMBER + " ?([a-z/]*)");
    private static final Pattern FEET = Pattern.compile(NUMBER + " ?(?:'|ft) ?(?:" + NUMBER + " ?(?:\"|''|in)?)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):(\\d{1,2})(?::(\\d{1,2}))?");
    private static final double METRES_PER_INCH = 0.0254;

    private static final Map<String, Double> METRES = Map.of("", 1.0, "m", 1.0, "cm", 0.01);
    private static final Map<String, Double> TONNES =
            Map.of("", 1.0, "t", 1.0, "kg", 0.001, "st", 0.907185, "lbs", 0.000453592);
    private static final Map<String, Double> KMH =
            Map.of("", 1.0, "km/h", 1.0, "kmh", 1.0, "kph", 1.0, "mph", 1.609344, "knots", 1.852);

    private Measures() {}

    static OptionalDouble metres(String value) {
        Matcher feet = FEET.matcher(value);
        if (!feet.matches()) return in(METRES, value);
        return positive((12 * number(feet.group(1)) + number(feet.group(2))) * METRES_PER_INCH);
    }

    static OptionalDouble tonnes(String value) {
        return in(TONNES, value);
    }

    static OptionalDouble kmh(String value) {
        return in(KMH, value);
    }

    /** From minutes, {@code hh:mm}, {@code hh:mm:ss} or ISO 8601. */
    public static OptionalDouble seconds(String value) {
        Matcher clock = CLOCK.matcher(value);
        if (clock.matches())
            return positive(3600 * number(clock.group(1)) + 60 * number(clock.group(2)) + number(clock.group(3)));
        if (!value.startsWith("P")) return in(Map.of("", 60.0, "min", 60.0, "h", 3600.0), value);
        try {
            return positive((double) Duration.parse(value).toSeconds());
        } catch (DateTimeParseException e) {
            return OptionalDouble.empty();
        }
    }

    private static OptionalDouble in(Map<String, Double> units, String value) {
        if (value.isEmpty()) return OptionalDouble.empty();
        Matcher measure = WITH_UNIT.matcher(value);
        return measure.matches()
                ? positive(number(measure.group(1)) * units.getOrDefault(measure.group(2), 0.0))
                : OptionalDouble.empty();
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    private static OptionalDouble positive(double value) {
        return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
