package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Weights as whole numbers of one unit, a power of ten. A finer weight makes the unit finer for all, so none is rounded. */
public final class ExactWeights {
    /** What stands for an arc that has no weight. */
    public static final long CLOSED = -1;

    private static final BigDecimal HEAVIEST = BigDecimal.valueOf(Integer.MAX_VALUE);
    private static final long MOST_UNITS = 1L << 59;

    private final LongArrayList units;
    private int decimals;
    private long most;

    public ExactWeights(long[] units, int decimals) {
        this.units = LongArrayList.wrap(units);
        this.decimals = decimals;
        most = LongStream.of(units).max().orElse(0);
    }

    /** Reads a weight on the line that was read last. */
    public static BigDecimal parse(String field, Lines lines) throws BadInput {
        BigDecimal weight = lines.parse(field, "the weight", Decimals::parseExact);
        if (isInRange(weight)) return weight;
        throw lines.error("the weight is " + BadInput.quote(field) + ", but must be from 0 to " + HEAVIEST);
    }

    /** The shortest decimal that gives a double, which is the one that its author wrote. */
    public static BigDecimal of(double weight, long from, long to) {
        if (Double.isFinite(weight) && isInRange(BigDecimal.valueOf(weight)))
            return BigDecimal.valueOf(weight).stripTrailingZeros();
        throw new IllegalArgumentException("the arc from " + from + " to " + to + " has the weight " + weight
                + ", but weights run from 0 to " + HEAVIEST);
    }

    private static boolean isInRange(BigDecimal weight) {
        return weight.signum() >= 0 && weight.compareTo(HEAVIEST) <= 0;
    }

    /**
     * A weight in the unit, which becomes fine enough for it.
     *
     * @throws IllegalArgumentException if it cannot, and then nothing has changed
     */
    public long toUnits(BigDecimal weight) {
        int finer = Math.max(decimals, weight.scale());
        boolean fits = finer <= Metric.MOST_DECIMALS;
        long factor = fits ? Metric.unitsPerLength(finer - decimals) : 1;
        BigDecimal scaled = fits ? weight.movePointRight(finer) : weight;
        if (!fits || most > MOST_UNITS / factor || scaled.compareTo(BigDecimal.valueOf(MOST_UNITS)) > 0)
            throw new IllegalArgumentException("with the weight " + BadInput.quote(weight.toString())
                    + ", the weights have too many digits to be added exactly; round them to fewer decimals");
        if (factor > 1) units.replaceAll((LongUnaryOperator) value -> value == CLOSED ? CLOSED : value * factor);
        decimals = finer;
        most = Math.max(most * factor, scaled.longValueExact());
        return scaled.longValueExact();
    }

    public void add(BigDecimal weight) {
        long value = toUnits(weight);
        units.add(value);
    }

    public long get(int arc) {
        return units.getLong(arc);
    }

    public void set(int arc, long value) {
        units.set(arc, value);
    }

    public long[] toArray() {
        return units.toLongArray();
    }

    public int decimals() {
        return decimals;
    }
}
