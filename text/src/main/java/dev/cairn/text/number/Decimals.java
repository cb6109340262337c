package dev.cairn.text.number;

import dev.cairn.text.error.BadInput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.agrona.AsciiEncoding;

/**
 * Reads numbers, and writes them with a bounded count of decimals and no trailing zeros, whatever the locale. A
 * {@link NumberFormatException} has a message for the user.
 */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,3})?");

    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** No number is longer, and working on a longer text could take long. */
    private static final int LONGEST = 400;

    /** From here on, programs that write an exponent drop digits. */
    private static final long ROUNDED_FROM = 1_000_000;

    private static final double SMALL = 0.001;
    private static final int PLACES = 6;
    private static final long SCALE = 1_000_000;

    private Decimals() {}

    /** Appends a finite number with six decimals at most. */
    public static StringBuilder append(StringBuilder text, double value) {
        if (Math.abs(value) >= Long.MAX_VALUE)
            return text.append(BigDecimal.valueOf(value).toPlainString());
        long whole = (long) Math.abs(value);
        long fraction = Math.round((Math.abs(value) - whole) * SCALE);
        whole += fraction / SCALE;
        fraction %= SCALE;
        if (value < 0 && whole + fraction > 0) text.append('-');
        text.append(whole);
        if (fraction == 0) return text;
        int point = text.length();
        text.append(SCALE + fraction).setCharAt(point, '.');
        int end = point + 1 + PLACES;
        while (text.charAt(end - 1) == '0') end--;
        text.setLength(end);
        return text;
    }

    public static String format(double value) {
        return append(new StringBuilder(), value).toString();
    }

    /** Whether a field is a number in any form that is read. */
    public static boolean isNumber(String field) {
        return field.length() <= LONGEST && DECIMAL.matcher(ascii(field)).matches();
    }

    /** Whether the point or comma of a number could as well set thousands apart, as in {@code 1,900}. */
    public static boolean mayGroupThousands(String field) {
        return THOUSANDS.matcher(field).matches();
    }

    /** Reads a number with a decimal point or, as some spreadsheets write it, a comma. */
    public static double parse(String field) {
        double value = Double.parseDouble(plain(field));
        if (Double.isInfinite(value)) throw fault(field, "too large");
        return value;
    }

    /** The same without rounding, for numbers that may well be in the thousands. It has no trailing zeros. */
    public static BigDecimal parseExact(String field) {
        if (isDigits(field)) return BigDecimal.valueOf(AsciiEncoding.parseLongAscii(field, 0, field.length()));
        if (field.contains(",") && mayGroupThousands(field)) throw ambiguous(field);
        return new BigDecimal(plain(field)).stripTrailingZeros();
    }

    public static NumberFormatException ambiguous(String field) {
        return fault(field, "either thousands or a fraction; write it with no separator, or with a fourth decimal");
    }

    /** Reads a whole number, also as {@code 3.0} or {@code 3E+00}. One too great for a long gives the least long, which names nothing. */
    public static long parseWhole(String field) {
        if (isDigits(field)) return AsciiEncoding.parseLongAscii(field, 0, field.length());
        BigDecimal value = isNumber(field) ? parseExact(field) : null;
        if (value == null || value.scale() > 0) throw fault(field, "not a whole number");
        BigInteger whole = value.toBigInteger();
        return whole.bitLength() < Long.SIZE ? whole.longValue() : Long.MIN_VALUE;
    }

    /** As {@link #parseWhole}, but refuses what a spreadsheet makes of a long id, such as {@code 1.23457E+11}. */
    public static long parseId(String field) {
        long id = parseWhole(field);
        if (id < ROUNDED_FROM || isDigits(field)) return id;
        BigDecimal written = new BigDecimal(plain(field));
        if (written.scale() < 0 && written.precision() > 1)
            throw fault(field, "an id that may have lost its last digits; write it in full");
        return id;
    }

    /** Whether it is so few digits, and nothing else, that it fits in a long. */
    private static boolean isDigits(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (!AsciiEncoding.isDigit((byte) Math.min(field.charAt(i), Byte.MAX_VALUE))) return false;
        }
        return !field.isEmpty() && field.length() < 19;
    }

    private static String plain(String field) {
        if (!isNumber(field)) throw fault(field, "not a number");
        return ascii(field).replace(',', '.');
    }

    /** Takes the digits of any script, and a typeset minus. */
    private static String ascii(String field) {
        char[] chars = field.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isDigit(chars[i])) chars[i] = Character.forDigit(Character.digit(chars[i], 10), 10);
            else if (chars[i] == '\u2212') chars[i] = '-';
        }
        return new String(chars);
    }

    private static NumberFormatException fault(String field, String cause) {
        return new NumberFormatException(BadInput.quote(field) + " is " + cause);
    }

    /** The end of a notice about rounding. */
    public static String largestError(BigDecimal error) {
        return "the largest error is "
                + error.round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Whether six decimals would show fewer than four digits of a length. */
    public static boolean isSmall(double length) {
        return length > 0 && length < SMALL;
    }

    /** As {@link #format}, but a length that {@linkplain #isSmall is small} gets six digits. */
    public static String formatLength(double length) {
        return isSmall(length)
                ? BigDecimal.valueOf(length)
                        .round(new MathContext(PLACES))
                        .stripTrailingZeros()
                        .toPlainString()
                : format(length);
    }
}
