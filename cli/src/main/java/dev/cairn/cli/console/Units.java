package dev.cairn.cli.console;

import dev.cairn.text.error.BadInput;
import java.math.BigInteger;
import java.util.Locale;
import picocli.CommandLine;

/** Numbers for people to read. None depends on the locale. */
public final class Units {
    private Units() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String bytes(long bytes) {
        if (bytes < 1000) return bytes + " B";
        int power = Math.min(4, (int) Math.log10((double) bytes) / 3);
        return String.format(Locale.ROOT, "%.1f %cB", bytes / Math.pow(1000, power), " kMGT".charAt(power));
    }

    public static String secondsSince(long startNanos) {
        return String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - startNanos) / 1e9);
    }

    /** Reads an option's value, such as {@code 12.5%}. */
    public static double percent(String option, String value) {
        double percent = value.matches("\\d+(\\.\\d+)?%?") ? Double.parseDouble(value.replace("%", "")) : -1;
        if (percent < 0 || percent > 100)
            throw new WrongUsage(option + " must be from 0% to 100%, not '" + value + "'");
        return percent;
    }

    /** Reads the value of an option, and tells a number that is too large from what is no number. */
    public static int integer(String text) {
        if (!text.matches("[-+]?\\d+"))
            throw new CommandLine.TypeConversionException(BadInput.quote(text) + " is not a whole number");
        if (new BigInteger(text).bitLength() < Integer.SIZE) return Integer.parseInt(text);
        throw new CommandLine.TypeConversionException(BadInput.quote(text) + " is too large");
    }
}
