package dev.cairn.server.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RouteIndex;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridCanvasTest {
    @TempDir
    Path folder;

    @Test
    void aTileShowsCostsAndBlendsThemWhenZoomedOut() throws IOException {
        Path file = folder.resolve("stripes.cairn");
        IndexBuilder.fromCosts(2 * Canvas.TILE, 2, (x, y) -> x < 3 ? 1 : 9).write(file);
        try (RouteIndex index = RouteIndex.open(file)) {
            BufferedImage tile = new GridCanvas(index.width(), index.height()).draw(index, new Tile(0, 0, 0));
            assertThat(tile.getRGB(0, 0)).isEqualTo(Palette.GROUND.getRGB());
            assertThat(IntStream.range(0, 3).map(x -> -(tile.getRGB(x, 0) & 0xFF)))
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void anOlderFileWithCostsShowsItsWalls() throws IOException {
        try (RouteIndex index =
                RouteIndex.open(Path.of("../conformance/src/test/resources/format-1/turns-costs.cairn"))) {
            assertThat(Palette.ofCells(index).applyAsInt(index.cell(2, 0))).isEqualTo(Palette.GROUND.getRGB());
            assertThat(Palette.ofCells(index).applyAsInt(index.cell(6, 0))).isNotEqualTo(Palette.GROUND.getRGB());
        }
    }
}
