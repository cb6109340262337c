package dev.cairn.cli.console;

import dev.cairn.text.error.BadInput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Numbers for people to read. None depends on the locale. */
public final class Units {
    private Units() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Reads a size such as {@code 500MB}, {@code 1.5 GB} or {@code 64MiB}. A bare number is bytes. */
    public static long size(String option, String value) {
        Matcher parts =
                Pattern.compile("(?i)(\\d+(?:\\.\\d+)?) ?(?:([kmgt])(i)?)?b?").matcher(value.strip());
        if (!parts.matches() || (parts.group(2) == null && parts.group(1).contains(".")))
            throw new WrongUsage(option + " is a size such as 500MB or 1.5GB, not " + BadInput.quote(value));
        int power = parts.group(2) == null ? 0 : "kmgt".indexOf(parts.group(2).toLowerCase(Locale.ROOT)) + 1;
        BigDecimal unit =
                BigDecimal.valueOf(parts.group(3) == null ? 1000 : 1024).pow(power);
        return new BigDecimal(parts.group(1))
                .multiply(unit)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue();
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
