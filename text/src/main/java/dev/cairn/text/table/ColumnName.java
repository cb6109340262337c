package dev.cairn.text.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a name in a header says, word by word: {@code Start Lat}, {@code lat_from} and {@code startlat} all say the same.
 *
 * @param key its letters and digits, in lower case
 * @param quantity the one that comes first in {@link Quantity}, if it names several
 * @param ordinal a number in it, as in {@code x2}, or -1
 * @param isPlain whether every word of it was understood
 * @param unit the words that may tell a weight's unit, such as the s of {@code reverse_cost_s}
 */
record ColumnName(
        String text,
        String key,
        Role role,
        @Nullable Quantity quantity,
        int ordinal,
        boolean isPlain,
        List<String> unit) {
    private static final int LONGEST = 100;
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    /** Alone, u and v are the ends of an arc. With a number they are not. */
    private static final Pattern PIXEL_AXIS = Pattern.compile("(?i)[uv][-_ ]?\\d");

    private static final Pattern KM_PER_HOUR = Pattern.compile("(?i)km ?[/_ ] ?h");
    private static final Pattern METRES_PER_SECOND = Pattern.compile("(?i)(?<![a-z])m[/_]s(?![a-z])");
    private static final Pattern PUNCTUATION = Pattern.compile("[-_ ./#]");

    static ColumnName of(String text) {
        return of(text, text);
    }

    /** A name that is taken to say nothing. */
    static ColumnName mute(String text) {
        return new ColumnName(text, text, Role.NONE, null, -1, false, List.of());
    }

    /** A name that says what another spelling of it does. */
    static ColumnName of(String text, String spelling) {
        if (text.length() > LONGEST || PIXEL_AXIS.matcher(text).matches()) return mute(text);
        List<String> words = BETWEEN_WORDS
                .splitAsStream(METRES_PER_SECOND
                        .matcher(KM_PER_HOUR.matcher(spelling).replaceAll("kmh"))
                        .replaceAll("mps"))
                .filter(word -> !word.isEmpty())
                .flatMap(word -> unglued(word.toLowerCase(Locale.ROOT)))
                .toList();
        Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
        words.forEach(word -> Stream.ofNullable(Quantity.of(word)).forEach(quantities::add));
        if (quantities.contains(Quantity.OTHER_SPEED)) quantities.remove(Quantity.SPEED);
        boolean hasAxis = words.stream().anyMatch(ColumnName::isAxis);
        List<Role> roles = words.stream()
                .map(word -> Role.of(word, hasAxis))
                .filter(role -> role != Role.NONE)
                .distinct()
                .toList();
        return new ColumnName(
                text,
                keyOf(text),
                roles.size() == 1 ? roles.get(0) : Role.NONE,
                quantities.stream().findFirst().orElse(null),
                words.stream()
                        .filter(ColumnName::isOrdinal)
                        .mapToInt(Integer::parseInt)
                        .findFirst()
                        .orElse(-1),
                roles.size() <= 1
                        && words.stream()
                                .allMatch(word -> Quantity.of(word) != null
                                        || Role.of(word, hasAxis) != Role.NONE
                                        || isOrdinal(word)),
                words.stream()
                        .filter(word ->
                                Role.of(word, false) != Role.REVERSE && !word.matches("costs?|weights?|forward|fwd"))
                        .map(word -> word.replaceAll("^sec(ond)?s?$", "s").replaceAll("^met(re|er)s$", "m"))
                        .sorted()
                        .toList());
    }

    static String keyOf(String text) {
        return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Splits a role from a quantity where nothing sets them apart. */
    private static Stream<String> unglued(String word) {
        for (int i = 1; i < word.length() && Quantity.of(word) == null; i++) {
            String first = word.substring(0, i);
            String second = word.substring(i);
            if (goTogether(first, second) || goTogether(second, first)) return Stream.of(first, second);
        }
        return Stream.of(word);
    }

    private static boolean goTogether(String role, String quantity) {
        return Quantity.of(quantity) != null && Role.of(role, quantity.length() == 1) != Role.NONE;
    }

    private static boolean isOrdinal(String word) {
        return word.length() == 1 && word.charAt(0) >= '0' && word.charAt(0) <= '9';
    }

    private static boolean isAxis(String word) {
        Quantity quantity = Quantity.of(word);
        return quantity != null && quantity.compareTo(Quantity.LATITUDE) <= 0;
    }

    /** Whether it names an end or a quantity, and has no other word. */
    boolean isUnderstood() {
        return isPlain && (role != Role.NONE || quantity != null);
    }
}
