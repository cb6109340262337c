package dev.cairn.conformance.oracle;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.Random;

/** A random grid under random rules, open as an index, perhaps with links, portals, a margin, a footprint and an overlay. */
public record Scene(TestGrid seen, RouteIndex index, Overlay overlay) implements AutoCloseable {
    public static Scene random(Random random, int longestSide) throws IOException {
        TestGrid grid = TestGrid.random(random, longestSide);
        if (random.nextBoolean()) grid = grid.withRandomRules(random);
        if (random.nextInt(3) == 0) grid = grid.withRandomLinks(random);
        if (random.nextInt(3) == 0) grid = grid.withRandomPortals(random);
        double margin = random.nextInt(6) == 0 ? 2.5 * random.nextDouble() : 0;
        int across = random.nextInt(4) == 0 ? Math.min(2, grid.width()) : 1;
        RouteIndex index = Scratch.open(
                grid.builder().margin(margin, 3).footprint(across, 1).compact(random.nextInt(4) == 0));
        Overlay overlay = random.nextBoolean() ? index.newOverlay() : null;
        for (int left = random.nextInt(grid.costs().length / 4 + 1); overlay != null && left > 0; left--) {
            int cell = random.nextInt(grid.costs().length);
            grid.costs()[cell] = random.nextInt(2) * random.nextInt(4);
            overlay.setCost(cell % grid.width(), cell / grid.width(), grid.costs()[cell]);
        }
        return new Scene(grid.withMargin(grid, margin, 3).covered(across, 1), index, overlay);
    }

    public int cells() {
        return seen.costs().length;
    }

    public boolean isOpen(int cell) {
        return seen.costs()[cell] != 0;
    }

    @Override
    public void close() {
        index.close();
    }
}
