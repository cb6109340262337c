package dev.cairn.text.number;

import java.util.regex.Pattern;
import org.agrona.AsciiEncoding;

/** Reads numbers, and writes them with a bounded count of decimals and no trailing zeros, whatever the locale. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final int PLACES = 6;
    private static final long SCALE = 1_000_000;

    private Decimals() {}

    /** Appends a finite number with six decimals at most. */
    public static StringBuilder append(StringBuilder text, double value) {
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

    /** Reads a number with a decimal point or, as some spreadsheets write it, a comma. */
    public static double parse(String field) {
        if (!DECIMAL.matcher(field).matches()) throw new NumberFormatException("'" + field + "' is not a number");
        return Double.parseDouble(field.replace(',', '.'));
    }

    /** Reads a whole number, also as {@code 3.0} or {@code 3E+00}. One too great for a long gives the least long, which names nothing. */
    public static long parseWhole(String field) {
        try {
            return AsciiEncoding.parseLongAscii(field, 0, field.length());
        } catch (NumberFormatException e) {
            if (field.matches("\\+\\d+")) return parseWhole(field.substring(1));
            if (field.matches("[-+]?\\d+[.,]0{0,2}")) return parseWhole(field.replaceFirst("[.,].*", ""));
            if (field.matches("[-+]?\\d+")) return Long.MIN_VALUE;
            if (field.matches("[-+]?\\d(\\.\\d{1,5})?[eE]\\+?0?[0-5]") && parse(field) % 1 == 0)
                return (long) parse(field);
            throw new NumberFormatException("'" + field + "' is not a whole number");
        }
    }
}
