package dev.cairn.cli.commands;

import dev.cairn.cli.console.Streams;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** The subcommands, in the order of the help. */
public final class Commands {
    private Commands() {}

    public static Map<String, Supplier<Callable<Integer>>> byName(Streams streams) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("build", () -> new BuildCommand(streams));
        commands.put("route", () -> new RouteCommand(streams));
        commands.put("batch", () -> new BatchCommand(streams));
        commands.put("matrix", () -> new MatrixCommand(streams));
        commands.put("reach", () -> new ReachCommand(streams));
        commands.put("customize", () -> new CustomizeCommand(streams));
        commands.put("info", () -> new InfoCommand(streams));
        commands.put("profile", () -> new ProfileCommand(streams));
        commands.put("verify", () -> new VerifyCommand(streams));
        commands.put("bench", () -> new BenchCommand(streams));
        commands.put("generate", GenerateCommand::new);
        commands.put("serve", () -> new ServeCommand(streams));
        return commands;
    }
}
