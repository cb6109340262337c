package dev.cairn.text.table;

import dev.cairn.text.io.Words;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column's name says that its numbers are. */
public enum Quantity {
    X("x"),
    Y("y"),
    COLUMN("col column"),
    ROW("row"),
    LONGITUDE("lon lng long longitude"),
    LATITUDE("lat latitude"),
    WEIGHT("weight weights"),
    COST("cost costs"),
    /** A speed in km/h, or in no stated unit. */
    SPEED("speed maxspeed velocity kmh kph kmph"),
    OTHER_SPEED("mph mps knots kn"),
    TIME("time duration seconds second secs sec minutes mins min hours millis ms"),
    DISTANCE("length len distance dist metres meters km miles"),
    NODE("node vertex osmid"),
    ID("id");

    private static final Map<String, Quantity> BY_WORD = Stream.of(values())
            .flatMap(quantity -> Words.of(quantity.words).stream().map(word -> Map.entry(word, quantity)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String words;

    Quantity(String words) {
        this.words = words;
    }

    static @Nullable Quantity of(String word) {
        return BY_WORD.get(word);
    }
}
