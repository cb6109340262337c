package dev.cairn.text.place;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The changes that come with a command or a request, in a new {@link Overlay}. */
public final class Edits implements ChangeTable.Target {
    private final Overlay overlay;
    private boolean addsCosts;
    private @Nullable Map<List<Long>, Double> keptWeights;

    /** Throws a {@link BadSetting} if the index takes none. */
    public Edits(RouteIndex index) {
        try {
            overlay = index.newOverlay();
        } catch (UnsupportedOperationException e) {
            throw new BadSetting(Setting.CHANGES.blamed(), String.valueOf(e.getMessage()));
        }
    }

    /** Reads the table that suits an index. */
    public static Edits read(Lines lines, RouteIndex index, boolean skipsUnknown) throws IOException {
        Edits edits = new Edits(index);
        ChangeTable.of(index).read(lines, edits, skipsUnknown);
        return edits;
    }

    public Overlay overlay() {
        return overlay;
    }

    /** Whether some cell was given a cost above 1. */
    boolean addsCosts() {
        return addsCosts;
    }

    @Override
    public void setSpeed(long from, long to, double kmh) {
        overlay.setSpeed(from, to, kmh);
    }

    @Override
    public void setCost(int x, int y, int cost) {
        overlay.setCost(x, y, cost);
        addsCosts |= cost > 1;
    }

    @Override
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        if (weight == null) overlay.closeArc(from, to);
        else overlay.setWeight(from, to, weight.doubleValue());
    }

    @Override
    public BigDecimal keptWeight(long from, long to, BigDecimal given) {
        if (keptWeights == null) keptWeights = weightsOf(overlay);
        return BigDecimal.valueOf(keptWeights.getOrDefault(List.of(from, to), given.doubleValue()));
    }

    private static Map<List<Long>, Double> weightsOf(Overlay changes) {
        Map<List<Long>, Double> weights = new HashMap<>();
        changes.forEach(new Overlay.Visitor() {
            @Override
            public void setCost(int x, int y, int cost) {}

            @Override
            public void setWeight(long from, long to, double weight) {
                weights.put(List.of(from, to), weight);
            }

            @Override
            public void closeArc(long from, long to) {}
        });
        return weights;
    }
}
