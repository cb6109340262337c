package dev.cairn.cli.options;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.text.number.CostList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the characters of a text map cost. */
public final class CostOption {
    @Option(
            names = "--cost",
            paramLabel = "S=3,W=10",
            description = "The cost of kinds of cell, from 1 to 255; 0 blocks one.")
    private @Nullable List<String> lists;

    public IndexBuilder configure(IndexBuilder builder) {
        if (lists != null) lists.forEach(list -> CostList.parse(list).forEach(builder::cost));
        return builder;
    }
}
