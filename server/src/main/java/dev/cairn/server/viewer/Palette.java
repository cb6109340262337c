package dev.cairn.server.viewer;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.awt.Color;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The colours of a map, the same in the viewer and in pictures. */
public final class Palette {
    public static final Color GROUND = new Color(0xF6F3EC);

    private static final Color WALL = new Color(0x39424E);
    private static final Color DEAREST = new Color(0x55722B);
    private static final int MAX_COST = 255;
    private static final int[] BY_COST =
            IntStream.rangeClosed(0, MAX_COST).map(Palette::ofCost).toArray();

    private Palette() {}

    /** The RGB of each cell of a grid: the dearer, the greener. A file that does not keep its costs shows walls alone. */
    public static IntUnaryOperator ofCells(RouteIndex index) {
        if (index.capabilities().contains(Capability.COST_LOOKUP)) return cell -> BY_COST[index.cost(cell)];
        return cell -> BY_COST[index.status(cell) == Status.OK ? 1 : 0];
    }

    public static IntUnaryOperator ofCells(Overlay changes) {
        return cell -> BY_COST[changes.cost(cell)];
    }

    /** Most maps use the first few costs, so those lie far apart. */
    private static int ofCost(int cost) {
        if (cost == 0) return WALL.getRGB();
        double share = Math.pow(Math.log(cost) / Math.log(MAX_COST), 0.7);
        return between(GROUND, DEAREST, share).getRGB();
    }

    /** The colour that lies a share of the way from one to another. */
    public static Color between(Color from, Color to, double share) {
        return new Color(
                between(from.getRed(), to.getRed(), share),
                between(from.getGreen(), to.getGreen(), share),
                between(from.getBlue(), to.getBlue(), share));
    }

    private static int between(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
