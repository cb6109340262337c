package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.WeightUnits;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** The weights of a graph as they were written, at 9 bytes each, until all are known and can be given one of the {@link WeightUnits}. */
public final class DecimalWeights {
    private static final MathContext FITTING = new MathContext(18, RoundingMode.HALF_EVEN);

    /** Decimals beyond so many change no unit. */
    private static final int FINEST = 40;

    private final LongArrayList digits = new LongArrayList();
    private byte[] scales = {};
    private int mostDecimals;

    /** Whole numbers of one unit, or {@link Arcs#CLOSED}. */
    public record InUnits(long[] units, int decimals) {}

    public void add(BigDecimal weight) {
        BigDecimal kept = weight.scale() > FINEST ? weight.setScale(FINEST, RoundingMode.UP) : weight;
        if (kept.unscaledValue().bitLength() >= Long.SIZE) kept = kept.round(FITTING);
        add(kept.unscaledValue().longValueExact(), kept.scale());
        mostDecimals = Math.max(mostDecimals, Math.min(FINEST, weight.scale()));
    }

    /** Adds a weight in units of so many decimals, or {@link Arcs#CLOSED}. */
    public void add(long units, int decimals) {
        scales = ByteArrays.grow(scales, digits.size() + 1);
        scales[digits.size()] = (byte) decimals;
        digits.add(units);
        mostDecimals = Math.max(mostDecimals, decimals);
    }

    /** The weights of these arcs: exact if they fit, and else rounded, with a notice. */
    public InUnits toUnits(int[] tails, int[] heads, int nodes, Consumer<String> notices) {
        double longest = mostDecimals == 0 ? 0 : longestPath(tails, heads, nodes);
        int decimals = WeightUnits.fit(mostDecimals, longest) ? mostDecimals : WeightUnits.roundedDecimals(longest);
        long[] units = digits.toLongArray();
        BigDecimal worst = BigDecimal.ZERO;
        for (int arc = 0; arc < units.length; arc++) {
            if (scales[arc] == decimals || units[arc] == Arcs.CLOSED) continue;
            units[arc] = WeightUnits.of(weight(arc), decimals);
            if (scales[arc] > decimals)
                worst = worst.max(weight(arc)
                        .subtract(BigDecimal.valueOf(units[arc], decimals))
                        .abs());
        }
        if (worst.signum() > 0)
            notices.accept("the weights are rounded to " + decimals + " decimals, so that paths add up exactly; "
                    + Decimals.largestError(worst));
        return new InUnits(units, decimals);
    }

    BigDecimal weight(int arc) {
        return BigDecimal.valueOf(digits.getLong(arc), scales[arc]);
    }

    /** A bound, after the scaling that the {@link Metric} needs for arcs of weight 0. A path leaves each node once, by its heaviest arc at worst. */
    private double longestPath(int[] tails, int[] heads, int nodes) {
        double[] heaviest = new double[nodes];
        BitSet leavesFreely = new BitSet();
        double heaviestLoop = 0;
        for (int arc = 0; arc < tails.length; arc++) {
            double weight = digits.getLong(arc) / Math.pow(10, scales[arc]);
            if (tails[arc] == heads[arc]) heaviestLoop = Math.max(heaviestLoop, weight);
            else if (weight == 0) leavesFreely.set(tails[arc]);
            else heaviest[tails[arc]] = Math.max(heaviest[tails[arc]], weight);
        }
        return Math.max(heaviestLoop, DoubleStream.of(heaviest).sum() * (leavesFreely.cardinality() + 1));
    }
}
