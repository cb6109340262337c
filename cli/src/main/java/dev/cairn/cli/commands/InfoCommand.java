package dev.cairn.cli.commands;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.Units;
import dev.cairn.cli.options.MapFile;
import dev.cairn.cli.pictures.Backdrop;
import dev.cairn.cli.pictures.Picture;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Describes an index: its input, rules, counts and sections.",
        footer = {"", "Example:", "  cairn info depot.cairn --json"})
final class InfoCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "An index.")
    private Path file;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--png",
            paramLabel = "PICTURE",
            description = "Also draw the map, and the top separators of a convex index.")
    private @Nullable Path png;

    InfoCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (png != null) Outputs.refuseToOverwrite(file, png);
        try (RouteIndex index = RouteIndex.open(file)) {
            if (png != null) {
                Picture picture = new Picture(Backdrop.of(index, null));
                if (index.capabilities().contains(Capability.SEPARATORS)) picture.showSeparators(index);
                picture.write(png);
            }
            Map<String, Object> info = Answers.info(MapFile.stem(file), index);
            if (json) streams.println(Json.of(info));
            else print(info, "");
        }
        return ExitStatus.DONE;
    }

    private void print(Map<?, ?> entries, String indent) throws IOException {
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            Object value = entry.getValue();
            String shown = value instanceof Map
                    ? ""
                    : value instanceof Long count
                            ? Units.count(count)
                            : value instanceof List<?> list
                                    ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
                                    : String.valueOf(value);
            streams.println(String.format(Locale.ROOT, "%-28s %s", indent + entry.getKey(), shown)
                    .replaceAll("\\p{Cc}", "?")
                    .stripTrailing());
            if (value instanceof Map<?, ?> inner) print(inner, indent + "  ");
        }
    }
}
