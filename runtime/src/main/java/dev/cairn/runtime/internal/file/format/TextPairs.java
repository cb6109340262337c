package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.memory.Column;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The encoding of a section of keys and values: UTF-8, each string ended by a zero byte. */
public final class TextPairs {
    private static final int MAX_BYTES = 1 << 20;

    private TextPairs() {}

    public static byte[] encode(Map<String, ?> pairs) {
        StringBuilder text = new StringBuilder();
        pairs.forEach((key, value) -> text.append(key)
                .append('\0')
                .append(value.toString().replace('\0', ' '))
                .append('\0'));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The pairs of a section, or none if the file lacks it. */
    public static Map<String, String> decode(IndexFile file, Section section) {
        Column column = file.find(section);
        if (column == null) return Map.of();
        if (column.size() > MAX_BYTES) throw FormatException.damaged("its description is too long");
        String[] strings = column.text(0, (int) column.size()).split("\0", -1);
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i + 1 < strings.length; i += 2) pairs.put(strings[i], strings[i + 1]);
        return pairs;
    }
}
