package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.text.error.BadInput;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Weights as whole numbers of one unit, a power of ten. A finer weight makes the unit finer for all, so none is rounded. */
public final class ExactWeights {

    private static final long MOST_UNITS = 1L << 59;

    private final LongArrayList units;
    private int decimals;
    private long most;

    public ExactWeights(long[] units, int decimals) {
        this.units = LongArrayList.wrap(units);
        this.decimals = decimals;
        most = LongStream.of(units).max().orElse(0);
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
        if (factor > 1) units.replaceAll((LongUnaryOperator) value -> value == Arcs.CLOSED ? value : value * factor);
        decimals = finer;
        most = Math.max(most * factor, scaled.longValueExact());
        return scaled.longValueExact();
    }

    public void add(BigDecimal weight) {
        long value = toUnits(weight);
        units.add(value);
    }

    public void addClosed() {
        units.add(Arcs.CLOSED);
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
