package dev.cairn.text.answer;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.NumberSink;
import dev.cairn.text.place.Trip;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** JSON as Cairn's programs write it: on one line, from maps, lists, numbers and text. */
public final class Json {
    public static final Value NULL = JsonGenerator::writeNull;

    private Json() {}

    /** A value that writes itself, so that a long one need not be built first. */
    public interface Value {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** A length, which keeps its digits however small it is. */
    public record Length(double value) implements Value {
        @Override
        public void writeTo(JsonGenerator json) throws IOException {
            if (Double.isInfinite(value)) json.writeNull();
            else json.writeNumber(toString());
        }

        @Override
        public String toString() {
            return Decimals.formatLength(value);
        }
    }

    /** Writes one element of an array. */
    public interface Element {
        void writeTo(JsonGenerator json, int index) throws IOException;
    }

    public static String of(Object value) {
        StringWriter text = new StringWriter();
        print(value, text);
        return text.toString();
    }

    /** Closes the writer. */
    public static void print(Object value, Writer text) {
        try (JsonGenerator json = JsonStyle.generator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    /** A list of rows, from lengths that lie row by row. */
    public static Value matrix(double[] values, int rows, int columns) {
        return array(
                rows,
                (json, row) -> array(columns, (same, column) -> write(json, new Length(values[row * columns + column])))
                        .writeTo(json));
    }

    /** A list of numbers, each of which a function writes when it is given its position. */
    public static Value numbers(int size, ObjIntConsumer<NumberSink> number) {
        return array(size, (json, i) -> number.accept(new Numbers(json), i));
    }

    /** A value as it is now, for one that reads something which is about to be reused. */
    public static Value frozen(Value value) {
        String text = of(value);
        return json -> json.writeRawValue(text);
    }

    static Value path(Trip trip) {
        return array(trip.size(), (json, point) -> point(trip, point).writeTo(json));
    }

    /** An id, or a pair of coordinates. */
    public static Value point(Trip trip, int point) {
        return trip.dimensions() == 1
                ? json -> trip.write(point, 0, new Numbers(json))
                : numbers(trip.dimensions(), (sink, dimension) -> trip.write(point, dimension, sink));
    }

    /** Infinity becomes null, and anything that is not a map, list, number or boolean becomes a string. */
    public static void write(JsonGenerator json, Object value) throws IOException {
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

        @Override
        public void length(double value) {
            write(new Length(value));
        }

        private void write(Object value) {
            try {
                Json.write(json, value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
