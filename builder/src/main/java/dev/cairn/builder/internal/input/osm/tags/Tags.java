package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.io.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tags of a node, a way or a relation. */
public record Tags(Map<String, String> values) {
    /** A key with a value, or with {@code *} for any. */
    record Tag(String key, String value) {
        /** From the form {@code key=value}. */
        static Tag of(String word) {
            int equals = word.indexOf('=');
            return new Tag(word.substring(0, equals), word.substring(equals + 1));
        }

        static List<Tag> list(String words) {
            return Words.of(words).stream().map(Tag::of).toList();
        }
    }

    /** The empty string if there is no such key. */
    public String get(String key) {
        String value = values.get(key);
        return value == null ? "" : value.strip();
    }

    /** The value of the first of some keys that has one. */
    String first(List<String> keys) {
        for (String key : keys) {
            String value = get(key);
            if (!value.isEmpty()) return value;
        }
        return "";
    }

    /** The items of a value that has semicolons between them. */
    List<String> items(String key) {
        String value = get(key);
        if (value.indexOf(';') < 0) return value.isEmpty() ? List.of() : List.of(value);
        return Stream.of(value.split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    boolean hasAny(List<Tag> tags) {
        for (Tag tag : tags) {
            String value = get(tag.key());
            if (!value.isEmpty() && (tag.value().equals("*") || tag.value().equals(value))) return true;
        }
        return false;
    }

    boolean has(String key, String value) {
        return get(key).equals(value);
    }
}
