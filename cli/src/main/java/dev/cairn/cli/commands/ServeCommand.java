package dev.cairn.cli.commands;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.cli.options.BuildOptions;
import dev.cairn.cli.options.MapFile;
import dev.cairn.server.Server;
import dev.cairn.server.http.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Serves routes over HTTP, with a map to click on. An index that is replaced is swapped in.",
        footer = {
            "",
            "Examples:",
            "  cairn serve maps/caves.map",
            "  cairn serve depot.cairn roads.cairn --host 0.0.0.0 --port 5000"
        })
final class ServeCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Indexes, or maps to build them from. Each is served under its name without the extension.")
    private List<Path> files;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080; 0 takes any that is free.")
    private int port = 8080;

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "Let pages from this origin call the server; * allows all.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--max-pairs",
            paramLabel = "N",
            description = "The most pairs in a matrix or an OSRM table. Default: 250000.")
    private int mostPairs = Settings.USUAL_MOST_PAIRS;

    @Mixin
    private BuildOptions options;

    ServeCommand(Streams streams) {
        this.streams = streams;
    }

    /** It ends when the JVM is told to, its thread is interrupted, or the server fails. */
    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > 0xFFFF) throw new WrongUsage("--port must be from 0 to 65535, not " + port);
        if (mostPairs < 1) throw new WrongUsage("--max-pairs must be 1 or more, not " + mostPairs);
        for (String origin : origins) {
            if (!origin.matches("\\*|\\w+://[^/\\s]+"))
                throw new WrongUsage("--allow-origin is * or such as https://example.org, not '" + origin + "'");
        }
        Server server = Server.start(
                indexes(),
                new Settings(host, port, origins, Settings.USUAL_REQUEST_TIMEOUT, mostPairs, streams.err()::println));
        Thread stop = new Thread(server::close);
        Runtime.getRuntime().addShutdownHook(stop);
        streams.err()
                .println("serving at http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port()
                        + "/");
        if (!serve(server, stop)) return ExitStatus.BAD_INPUT;
        server.close();
        return ExitStatus.DONE;
    }

    /** Returns true if the thread is interrupted, and false if the server fails. A server that has failed is not closed, which could hang. */
    private boolean serve(Server server, Thread stop) {
        try {
            String failure = server.awaitFailure();
            streams.err().println("cairn: " + failure + ", so the server ends");
            return false;
        } catch (InterruptedException e) {
            return true;
        } finally {
            Runtime.getRuntime().removeShutdownHook(stop);
        }
    }

    private Map<String, Path> indexes() throws IOException {
        Map<String, Path> indexes = new LinkedHashMap<>();
        boolean hasGraph = files.stream().anyMatch(ServeCommand::isNamedAsDimacs);
        for (Path file : files) {
            options.applyCoordinates(!hasGraph || isNamedAsDimacs(file));
            if (indexes.containsKey(MapFile.stem(file)))
                throw new WrongUsage("two files would be served as " + MapFile.stem(file) + "; rename one");
            Path index = MapFile.index(file, options, streams);
            indexes.put(MapFile.stem(file), index);
            if (!index.equals(file))
                streams.err()
                        .println(
                                file
                                        + " is not watched for changes; to swap in new versions, serve an index and build that again");
        }
        return indexes;
    }

    private static boolean isNamedAsDimacs(Path file) {
        return file.toString().matches("(?is).*\\.gr(\\.gz)?");
    }
}
