package dev.cairn.cli;

import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.internal.answer.Answers;
import dev.cairn.runtime.internal.answer.Notation;
import dev.cairn.runtime.internal.text.Decimals;
import dev.cairn.runtime.internal.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Finds one route, and prints its length, turns and waypoints.",
        footer = {
            "",
            "Examples:",
            "  cairn route depot.cairn 3,5 90,41",
            "  cairn route depot.map 3,5 90,41 --png route.png"
        })
final class RouteCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index, or a map to build one from.")
    private Path file;

    @Parameters(index = "1", paramLabel = "FROM", description = "x,y on a grid, or a node's id on a graph.")
    private String from;

    @Parameters(index = "2", paramLabel = "TO", description = "The other end.")
    private String to;

    @Option(names = "--json", description = "Print JSON, with every step of the path.")
    private boolean json;

    @Option(names = "--png", paramLabel = "PICTURE", description = "Also draw the map and the route.")
    private @Nullable Path png;

    @Option(
            names = "--expanded",
            description = "Count the nodes that the search expands, and show them in the picture.")
    private boolean expanded;

    @Mixin
    private SearchOption search;

    @Mixin
    private BuildOptions options;

    RouteCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        for (String argument : List.of(file.toString(), from, to)) {
            if (argument.matches("--?[a-zA-Z].*")) throw new WrongUsage("unknown option " + argument);
        }
        if (png != null) Outputs.refuseToOverwrite(file, png);
        Path built = MapFile.index(file, options, streams);
        try (RouteIndex index = RouteIndex.open(built)) {
            Notation notation = Notation.of(index);
            int source = node(notation, from);
            int target = node(notation, to);
            Route route = new Route();
            Router router = search.newRouter(index);
            Status status = router.route(source, target, route);
            if (expanded) streams.err().println(Units.count(router.expandedCount()) + " nodes expanded");
            if (png != null) {
                Picture picture = new Picture(Backdrop.of(index, built));
                if (expanded) picture.showExpanded(router);
                picture.showRoute(
                        route,
                        IntStream.of(source, target)
                                .filter(end -> index.status(end) != Status.OUTSIDE)
                                .toArray());
                picture.write(png);
            }
            if (json) streams.println(Json.of(Answers.route(index, notation, status, route)));
            else if (status == Status.OK) streams.println(summary(index, notation, route));
            if (status == Status.OK) return Cairn.DONE;
            streams.err().println("cairn: no route: " + cause(status, index.status(source) == status ? from : to));
            return Cairn.NO_ROUTE;
        }
    }

    private static int node(Notation notation, String place) {
        try {
            return notation.node(notation.fields(place));
        } catch (NumberFormatException e) {
            throw new WrongUsage(e);
        }
    }

    private String cause(Status status, String end) {
        return switch (status) {
            case BLOCKED -> end + " is blocked";
            case OUTSIDE -> end + " is outside the map";
            default -> to + " is unreachable from " + from;
        };
    }

    private static StringBuilder summary(RouteIndex index, Notation notation, Route route) {
        StringBuilder text = Decimals.append(new StringBuilder("length     "), route.length());
        if (index.isGrid()) Decimals.append(text.append("\nturns      "), route.turns());
        text.append("\nwaypoints ");
        for (int i = 0; i < route.waypointCount(); i++)
            notation.append(text.append(' '), route.node(route.waypoint(i)));
        return text;
    }
}
