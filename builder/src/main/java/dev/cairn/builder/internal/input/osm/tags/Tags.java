package dev.cairn.builder.internal.input.osm.tags;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;

/** The tags of a node, a way or a relation. */
public record Tags(Map<String, String> values) {
    /** The empty string if there is no such key. */
    public String get(String key) {
        return values.getOrDefault(key, "").strip();
    }

    /** The value of the first of some keys that has one. */
    String first(Stream<String> keys) {
        return keys.map(this::get).filter(value -> !value.isEmpty()).findFirst().orElse("");
    }

    /** The items of a value that has semicolons between them. */
    Stream<String> items(String key) {
        return Stream.of(get(key).split(";", -1)).map(String::strip).filter(item -> !item.isEmpty());
    }

    /** Whether it has any of some tags, each written as {@code key=value}, or as {@code key=*} for any value. */
    boolean hasAny(Collection<String> tags) {
        return tags.stream().anyMatch(this::has);
    }

    boolean has(String tag) {
        int equals = tag.indexOf('=');
        String value = get(tag.substring(0, equals));
        return tag.endsWith("=*") ? !value.isEmpty() : value.equals(tag.substring(equals + 1));
    }
}
