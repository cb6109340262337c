package dev.cairn.cli.commands;

import dev.cairn.builder.Profile;
import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.options.ProfileName;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints a built-in profile, or the one that an index was built with.",
        footer = {"", "Example:", "  cairn profile truck > fleet.json"})
final class ProfileCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "NAME|FILE", description = "car, bike, foot, van, truck, or an index of roads.")
    private String name;

    ProfileCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Profile> builtIn = ProfileName.builtIn(name);
        streams.println(builtIn.isPresent() ? builtIn.get().text() : keptIn(Path.of(name)));
        return ExitStatus.DONE;
    }

    private static String keptIn(Path file) throws IOException {
        try (RouteIndex index = RouteIndex.open(file)) {
            String text = index.info().notes().get("profile_text");
            if (text == null)
                throw new BadInput(file, "it keeps no profile: it has no roads, or was built before release 0.3");
            return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
        }
    }
}
