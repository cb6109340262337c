package dev.cairn.text.place;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The changes that come with a command or a request, in a new {@link Overlay}. */
public final class Edits implements ChangeTable.Target {
    private final Overlay overlay;
    private boolean addsCosts;

    /** Throws a {@link BadSetting} if the index takes none. */
    public Edits(RouteIndex index) {
        try {
            overlay = index.newOverlay();
        } catch (UnsupportedOperationException e) {
            throw new BadSetting(Setting.CHANGES.blamed(), String.valueOf(e.getMessage()));
        }
    }

    /** Reads the table that suits an index. */
    public static Edits read(Lines lines, RouteIndex index) throws IOException {
        Edits edits = new Edits(index);
        ChangeTable.of(index).read(lines, edits);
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

    /** It refuses a weight that a double would round. */
    @Override
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        if (weight == null) overlay.closeArc(from, to);
        else if (BigDecimal.valueOf(weight.doubleValue()).compareTo(weight) == 0)
            overlay.setWeight(from, to, weight.doubleValue());
        else
            throw new IllegalArgumentException(
                    "the weight " + BadInput.quote(weight.toString()) + " has too many digits; round it to 15");
    }
}
