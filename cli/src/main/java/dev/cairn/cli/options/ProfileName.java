package dev.cairn.cli.options;

import dev.cairn.builder.Profile;
import dev.cairn.cli.console.WrongUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the command line takes a profile, a bare word names a built-in one, and anything else a file. */
public final class ProfileName {
    private ProfileName() {}

    /** Empty if the name is that of a file. */
    public static Optional<Profile> builtIn(String name) {
        Optional<Profile> profile = Stream.of(Profile.values())
                .filter(one -> one.name().equalsIgnoreCase(name))
                .findFirst();
        if (profile.isEmpty() && name.matches("\\w*") && !Files.isRegularFile(Path.of(name)))
            throw new WrongUsage("there is no profile '" + name + "'; name a file, or one of "
                    + Stream.of(Profile.values())
                            .map(one -> one.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", ")));
        return profile;
    }
}
