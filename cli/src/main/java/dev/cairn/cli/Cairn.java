package dev.cairn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.cli.commands.Commands;
import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Failures;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.Units;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: it picks a command, and turns whatever goes wrong into one message and an exit status. */
@Command(
        name = "cairn",
        description = "Shortest paths on grids and road graphs, from one memory-mapped file.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Cairn.Version.class,
        footer = {
            "",
            "Examples:",
            "  cairn build depot.map",
            "  cairn route depot.cairn 3,5 90,41",
            "",
            "Exit status: 0 done, 1 bad input or file, 2 wrong usage, 3 no route."
        })
public final class Cairn {

    private Cairn() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Streams.standard(), args));
    }

    static int run(Streams streams, String... words) {
        String[] args = withHelpAsOption(words);
        CommandLine line = new CommandLine(new Cairn());
        Map<String, Supplier<Callable<Integer>>> commands = Commands.byName(streams);
        // Reading a command's annotations is slow, so only the one that is asked for is made.
        if (args.length > 0 && commands.containsKey(args[0])) commands.keySet().retainAll(Set.of(args[0]));
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        // Written twice, this method reference crashes Java 17 as the launcher makes its archive of classes.
        CommandLine.ITypeConverter<Integer> integers = Units::integer;
        line.setOut(new PrintWriter(streams.out(), true, UTF_8))
                .setErr(streams.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Integer.class, integers)
                .registerConverter(int.class, integers)
                .setParameterExceptionHandler((e, unused) -> wrongUsage(e.getCommandLine(), Failures.describe(e)))
                .setExecutionExceptionHandler((e, command, unused) -> failed(command, e));
        // A place may begin with a minus.
        line.getSubcommands()
                .forEach((name, command) ->
                        command.setUnmatchedOptionsArePositionalParams(name.equals("route") || name.equals("reach")));
        if (args.length > 0 && !args[0].startsWith("-") && !commands.containsKey(args[0]))
            return wrongUsage(line, "there is no command " + BadInput.quote(args[0]));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | InternalError | IllegalAccessError e) {
            return failed(line, e);
        }
    }

    /** {@code help route} is {@code route --help}. */
    private static String[] withHelpAsOption(String[] words) {
        if (words.length == 0 || !words[0].equals("help")) return words;
        return Stream.concat(Stream.of(words).skip(1), Stream.of("--help")).toArray(String[]::new);
    }

    private static int failed(CommandLine command, Throwable failure) {
        if (failure instanceof WrongUsage || (failure instanceof BadSetting bad && bad.setting() == Setting.COLUMNS))
            return wrongUsage(command, Failures.describe(failure));
        command.getErr().println("cairn: " + Failures.describe(failure));
        return ExitStatus.BAD_INPUT;
    }

    private static int wrongUsage(CommandLine command, String message) {
        command.getErr()
                .println("cairn: " + message + " (see '"
                        + command.getCommandSpec().qualifiedName() + " --help')");
        return ExitStatus.WRONG_USAGE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"cairn " + Cairn.class.getPackage().getImplementationVersion()};
        }
    }
}
