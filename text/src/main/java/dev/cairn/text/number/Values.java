package dev.cairn.text.number;

import dev.cairn.text.error.BadInput;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * Reads a field as a value in a range. A {@link NumberFormatException} has a whole message for the user, which says
 * what the field is.
 */
public final class Values {
    private Values() {}

    /** A whole number between two bounds, both included. */
    public static long integer(String field, String what, long least, long most) {
        long value = parse(field, what, Decimals::parseWhole);
        if (value >= least && value <= most) return value;
        throw outOfRange(field, what, least, most);
    }

    /** The id of a node of a graph. */
    public static long id(String field) {
        long id = parse(field, "the node", Decimals::parseId);
        if (id >= 0) return id;
        throw outOfRange(field, "the node", 0, Long.MAX_VALUE);
    }

    /** The weight of an arc. */
    public static BigDecimal weight(String field) {
        BigDecimal weight = parse(field, "the weight", Decimals::parseExact);
        if (weight.signum() >= 0 && weight.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0) return weight;
        throw outOfRange(field, "the weight", 0, Integer.MAX_VALUE);
    }

    /** Whatever one of the methods of {@link Decimals} reads. */
    public static <T> T parse(String field, String what, Function<String, T> parser) {
        try {
            return parser.apply(field);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(what + " " + e.getMessage());
        }
    }

    private static NumberFormatException outOfRange(String field, String what, long least, long most) {
        return new NumberFormatException(
                what + " is " + BadInput.quote(field) + ", but must be from " + least + " to " + most);
    }
}
