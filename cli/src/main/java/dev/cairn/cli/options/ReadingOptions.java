package dev.cairn.cli.options;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.text.number.CostList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the text of a map means, for a build and for changes alike. */
public final class ReadingOptions {
    @Option(
            names = "--cost",
            paramLabel = "S=3,W=10",
            description =
                    "The cost of kinds of cell, from 1 to 255; 0 blocks one. A kind is a character, or a whole number as in --cost=-1=1,17=0.")
    private @Nullable List<String> lists;

    @Option(names = "--layer", paramLabel = "NAME", description = "The layer of a Tiled map whose tiles are walls.")
    private @Nullable String layer;

    @Mixin
    private TextOptions text;

    TextOptions text() {
        return text;
    }

    public IndexBuilder configure(IndexBuilder builder) {
        for (String list : lists == null ? List.<String>of() : lists) {
            CostList.parse(list).forEach((terrain, cost) -> {
                if (terrain.length() == 1) builder.cost(terrain.charAt(0), cost);
                else builder.costOfNumber(Long.parseLong(terrain), cost);
            });
        }
        if (layer != null) builder.layer(layer);
        text.charset().ifPresent(builder::encoding);
        text.columns().byField().forEach(builder::column);
        return builder;
    }
}
