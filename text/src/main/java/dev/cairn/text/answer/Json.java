package dev.cairn.text.answer;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.NumberSink;
import dev.cairn.text.place.Trip;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as Cairn's programs write it: on one line, from maps, lists, numbers and text. */
public final class Json {
    public static final Value NULL = JsonGenerator::writeNull;

    private Json() {}

    /** A value that writes itself, so that a long one need not be built first. */
    public interface Value {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Writes one element of an array. */
    public interface Element {
        void writeTo(JsonGenerator json, int index) throws IOException;
    }

    public static String of(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonStyle.generator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An object with these keys and values in turn, in that order. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        return object;
    }

    public static Value array(int size, Element element) {
        return json -> {
            json.writeStartArray();
            for (int i = 0; i < size; i++) element.writeTo(json, i);
            json.writeEndArray();
        };
    }

    /** A list of rows, from values that lie row by row. */
    public static Value matrix(double[] values, int rows, int columns) {
        return array(
                rows,
                (json, row) -> array(columns, (same, column) -> write(json, values[row * columns + column]))
                        .writeTo(json));
    }

    /** A trip's points: each is an id, or a pair of coordinates. */
    static Value path(Trip trip) {
        return json -> {
            NumberSink numbers = new Numbers(json);
            Element pair = (same, point) -> array(2, (unused, dimension) -> trip.write(point, dimension, numbers))
                    .writeTo(json);
            array(trip.size(), trip.dimensions() == 1 ? (same, point) -> trip.write(point, 0, numbers) : pair)
                    .writeTo(json);
        };
    }

    /** Infinity becomes null, and anything that is not a map, list, number or boolean becomes a string. */
    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Value own) {
            own.writeTo(json);
        } else if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, requireNonNull(entry.getValue()));
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            array(items.size(), (same, i) -> write(json, requireNonNull(items.get(i))))
                    .writeTo(json);
        } else if (value instanceof Double number) {
            if (number.isInfinite()) json.writeNull();
            else json.writeNumber(Decimals.format(number));
        } else if (value instanceof Number number) {
            json.writeNumber(number.longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }

    private record Numbers(JsonGenerator json) implements NumberSink {
        @Override
        public void whole(long value) {
            write(value);
        }

        @Override
        public void decimal(double value) {
            write(value);
        }

        private void write(Number value) {
            try {
                Json.write(json, value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
