package dev.cairn.text.answer;

import static java.util.Objects.requireNonNull;

import dev.cairn.text.number.Decimals;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Writes maps, lists, numbers and text as JSON. */
public final class Json {
    public static final Raw NULL = json -> json.append("null");

    private Json() {}

    /** A value that writes itself, so that a long one need not be built first. */
    public interface Raw {
        void appendTo(StringBuilder json);
    }

    public static String of(Object value) {
        StringBuilder json = new StringBuilder();
        append(json, value);
        return json.toString();
    }

    /** An object with these keys and values in turn, in that order. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        return object;
    }

    /** Infinity becomes null, and anything that is not a map, list, number or boolean becomes a string. */
    public static void append(StringBuilder json, Object value) {
        if (value instanceof Raw raw) {
            raw.appendTo(json);
        } else if (value instanceof Map<?, ?> object) {
            appendObject(json, object);
        } else if (value instanceof List<?> items) {
            array(items.size(), (text, i) -> append(text, requireNonNull(items.get(i))))
                    .appendTo(json);
        } else if (value instanceof Double number) {
            if (number.isInfinite()) json.append("null");
            else Decimals.append(json, number);
        } else if (value instanceof Number || value instanceof Boolean) {
            json.append(value);
        } else {
            appendString(json, value.toString());
        }
    }

    public static Raw array(int size, ObjIntConsumer<StringBuilder> item) {
        return json -> {
            json.append('[');
            for (int i = 0; i < size; i++) item.accept(i == 0 ? json : json.append(','), i);
            json.append(']');
        };
    }

    /** A list of rows, from values that lie row by row. */
    public static Raw matrix(double[] values, int rows, int columns) {
        return array(
                rows,
                (json, row) -> array(columns, (text, column) -> append(text, values[row * columns + column]))
                        .appendTo(json));
    }

    private static void appendObject(StringBuilder json, Map<?, ?> object) {
        String separator = "";
        json.append('{');
        for (Map.Entry<?, ?> entry : object.entrySet()) {
            appendString(json.append(separator), String.valueOf(entry.getKey()));
            append(json.append(": "), requireNonNull(entry.getValue()));
            separator = ", ";
        }
        json.append('}');
    }

    private static void appendString(StringBuilder json, String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') json.append('\\').append(c);
            else if (Character.isISOControl(c))
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            else json.append(c);
        }
        json.append('"');
    }
}
