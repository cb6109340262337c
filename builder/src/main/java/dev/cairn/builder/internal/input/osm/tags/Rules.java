package dev.cairn.builder.internal.input.osm.tags;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a profile says, key by key. A {@link Traveller} applies it. */
final class Rules {
    /** The keys whose value is a number. */
    enum Figure {
        HEIGHT("metres", 20),
        WIDTH("metres", 20),
        LENGTH("metres", 200),
        WEIGHT("tonnes", 1000),
        AXLE_LOAD("tonnes", 100),
        TOP_SPEED("km/h", 500);

        final String unit;
        final int most;

        Figure(String unit, int most) {
            this.unit = unit;
            this.most = most;
        }
    }

    /** The keys whose value is a list. */
    enum Listing {
        /** The keys of access that apply, the most specific first. */
        MODES,
        /** The keys that limit its speed. */
        SPEED_LIMITS,
        /** Classes that are closed unless a key more specific than {@code access} opens them. */
        ONLY_IF_ALLOWED,
        /** The same, where {@code vehicle} is not enough either. */
        ONLY_IF_NAMED,
        /** Tags that do that to any class. */
        RESERVED,
        /** Tags that close a way whatever its access, because it is no road. */
        IMPASSABLE,
        /** The same, by choice. It is a key of its own so that a profile which sets it keeps the other. */
        CLOSED,
        /** Values of access that allow no through traffic. */
        LOCAL
    }

    /** The keys of {@code turn_seconds}. */
    enum Turn {
        STRAIGHT,
        LEFT,
        RIGHT,
        U_TURN,
        SIGNALS
    }

    final Map<Turn, Double> turns = new EnumMap<>(Turn.class);
    final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    final Map<Listing, List<String>> lists = new EnumMap<>(Listing.class);

    /** In km/h, by the name that {@link WayClasses} gives a class. */
    final Map<String, Double> speeds = new LinkedHashMap<>();

    /** Whether each kind of barrier lets it through. */
    final Map<String, Boolean> barriers = new LinkedHashMap<>();

    /** {@code left} or {@code right}. */
    Optional<String> drivesOn = Optional.empty();

    static String key(Enum<?> key) {
        return key.name().toLowerCase(Locale.ROOT);
    }

    List<String> list(Listing key) {
        return lists.getOrDefault(key, List.of());
    }

    List<Tags.Tag> tags(Listing key) {
        return list(key).stream().map(Tags.Tag::of).toList();
    }

    TurnSeconds turnSeconds() {
        return new TurnSeconds(
                seconds(Turn.STRAIGHT),
                seconds(Turn.LEFT),
                seconds(Turn.RIGHT),
                seconds(Turn.U_TURN),
                seconds(Turn.SIGNALS));
    }

    private double seconds(Turn turn) {
        return turns.getOrDefault(turn, 0.0);
    }

    String side() {
        return drivesOn.orElse("right");
    }

    /** Takes over what another says. Speeds, barriers and turns are replaced one by one, and a list as a whole. */
    void override(Rules other) {
        if (!turns.isEmpty() && other.drivesOn.isPresent() && !other.side().equals(side())) mirrorTurns();
        turns.putAll(other.turns);
        figures.putAll(other.figures);
        lists.putAll(other.lists);
        speeds.putAll(other.speeds);
        barriers.putAll(other.barriers);
        if (other.drivesOn.isPresent()) drivesOn = other.drivesOn;
    }

    /** On the other side of the road, the other turn crosses the traffic. */
    private void mirrorTurns() {
        turns.putAll(Map.of(Turn.LEFT, seconds(Turn.RIGHT), Turn.RIGHT, seconds(Turn.LEFT)));
    }

    /** A profile that says the same, and extends none. */
    String text() {
        StringJoiner text = new StringJoiner(",\n  ", "{\n  ", "\n}");
        figures.forEach((key, value) -> text.add(entry(key(key), number(value))));
        lists.forEach((key, items) -> text.add(
                entry(key(key), items.stream().map(Rules::quoted).collect(Collectors.joining(", ", "[", "]")))));
        drivesOn.ifPresent(side -> text.add(entry("drives_on", quoted(side))));
        text.add(entry(
                "turn_seconds",
                Stream.of(Turn.values())
                        .map(turn -> entry(key(turn), number(seconds(turn))))
                        .collect(Collectors.joining(", ", "{", "}"))));
        text.add(entry("speeds", object(speeds, Rules::number)));
        text.add(entry("barriers", object(barriers, isOpen -> quoted(isOpen ? "open" : "closed"))));
        return text.toString();
    }

    private static <T> String object(Map<String, T> values, Function<T, String> form) {
        StringJoiner text = new StringJoiner(",\n    ", "{\n    ", "\n  }").setEmptyValue("{}");
        values.forEach((key, value) -> text.add(entry(key, form.apply(value))));
        return text.toString();
    }

    private static String entry(String key, String value) {
        return quoted(key) + ": " + value;
    }

    private static String quoted(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
