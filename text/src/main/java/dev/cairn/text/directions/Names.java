package dev.cairn.text.directions;

import dev.cairn.runtime.Street;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells when two roads are one street to a traveller. */
public final class Names {
    private static final String COMPASS = "(?:[NS][EW]?|[EW]|(?:North|South)(?:east|west)?|East|West)";

    /** As in North Central Expressway or West 42. In North Road the point of the compass is the name. */
    private static final Pattern QUARTER = Pattern.compile(" " + COMPASS + "$|^" + COMPASS + " (?=\\d|\\S+ )");

    private Names() {}

    /** A street's name, or else its number. */
    public static String label(Street street) {
        return street.name().isEmpty() ? street.ref() : street.name();
    }

    /** Two roads with neither name nor number are not known to be one. */
    static boolean areSame(Street one, Street other) {
        if (one.name().isEmpty() || other.name().isEmpty()) return shareNumber(one, other);
        return one.name().equals(other.name()) || stem(one.name()).equals(stem(other.name()));
    }

    /** Whether a traveller on one street would want to hear of the next. */
    static boolean isNews(Street before, Street after) {
        return !label(after).isEmpty() && !areSame(before, after) && !extend(before.name(), after.name());
    }

    /** As the name of a bridge often extends that of its street. */
    private static boolean extend(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && (one.startsWith(other) || other.startsWith(one));
    }

    private static String stem(String name) {
        return QUARTER.matcher(name).replaceAll("");
    }

    private static boolean shareNumber(Street one, Street other) {
        return !one.ref().isEmpty() && !Collections.disjoint(numbers(one), numbers(other));
    }

    private static List<String> numbers(Street street) {
        return Stream.of(street.ref().split(";", -1)).map(String::strip).toList();
    }
}
