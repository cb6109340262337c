package dev.cairn.text.number;

import java.util.Locale;

/** Sizes as a user reads them. */
public final class Sizes {
    private static final int STEP = 1000;
    private static final String PREFIXES = "kMGTPE";

    private Sizes() {}

    /** In decimal units, such as {@code 35.2 MB}. */
    public static String inWords(long bytes) {
        if (bytes < STEP) return bytes + " B";
        int power = (int) Math.log10((double) bytes) / 3;
        return String.format(Locale.ROOT, "%.1f %cB", bytes / Math.pow(STEP, power), PREFIXES.charAt(power - 1));
    }
}
