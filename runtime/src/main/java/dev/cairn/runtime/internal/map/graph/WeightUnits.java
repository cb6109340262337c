package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * A graph's weights are whole numbers of one <em>unit</em>, a negative power of ten, so that they add up exactly. The unit is that
 * of their last decimal, unless paths would then overflow. In that case they are rounded.
 */
public final class WeightUnits {
    private static final int MOST_DECIMALS = 18;

    /** It is a little low, since the sums that it is compared with are doubles. */
    private static final double MOST_UNITS = Metric.INFINITE / 2.0 * (1 - 1e-6);

    /** Rounding leaves room for any one weight, as far as that means making the graph between so many times heavier. */
    private static final double LEAST_HEADROOM = 16;

    private static final double MOST_HEADROOM = 1e6;

    private WeightUnits() {}

    /** How many decimals a file's weights have. */
    public static int decimals(IndexFile file) {
        long decimals = file.has(Section.WEIGHT_DECIMALS)
                ? file.column(Section.WEIGHT_DECIMALS, 1).get(0)
                : 0;
        if (decimals < 0 || decimals > MOST_DECIMALS)
            throw FormatException.damaged("its weights have " + decimals + " decimals");
        return (int) decimals;
    }

    public static long perLength(int decimals) {
        return BigInteger.TEN.pow(decimals).longValueExact();
    }

    /** Whether so many decimals can be kept, if no path is longer than a length. */
    public static boolean fit(int decimals, double longest) {
        return decimals <= MOST_DECIMALS && longest * Math.pow(10, decimals) < MOST_UNITS;
    }

    /** To how many decimals weights are rounded, if no path is longer than a length. */
    public static int roundedDecimals(double longest) {
        double heaviest = Math.max(LEAST_HEADROOM * longest, Math.min(MOST_HEADROOM * longest, Integer.MAX_VALUE));
        int decimals = 0;
        while (fit(decimals + 1, heaviest)) decimals++;
        return decimals;
    }

    /** The nearest number of units, but never 0 for a weight that is not. */
    public static long of(BigDecimal weight, int decimals) {
        return Math.max(
                weight.signum(),
                weight.movePointRight(decimals)
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .longValueExact());
    }
}
