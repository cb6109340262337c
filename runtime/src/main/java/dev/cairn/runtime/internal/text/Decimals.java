package dev.cairn.runtime.internal.text;

/** Writes numbers with a bounded count of decimals and no trailing zeros, whatever the locale. */
public final class Decimals {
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
}
