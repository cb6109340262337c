package dev.cairn.cli.commands;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Failures;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.Units;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.cli.options.BuildOptions;
import dev.cairn.cli.options.ChangesOption;
import dev.cairn.cli.options.HeadingOptions;
import dev.cairn.cli.options.MapFile;
import dev.cairn.cli.options.NearestOption;
import dev.cairn.cli.options.PlaceOptions;
import dev.cairn.cli.options.SearchOption;
import dev.cairn.cli.options.SmoothOption;
import dev.cairn.cli.pictures.Backdrop;
import dev.cairn.cli.pictures.Picture;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.NodeTrip;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    private static final Set<String> UNLISTED = Set.of(
            "status",
            "path",
            Answers.FROM_SNAPPED,
            Answers.TO_SNAPPED,
            Answers.WAYPOINTS,
            Answers.JUMPS,
            Answers.WAYPOINT_JUMPS);

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index, or a map to build one from.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "FROM",
            description = "x,y on a grid, a node's id on a graph, or lon,lat on roads.")
    private String from;

    @Parameters(index = "2", paramLabel = "TO", description = "The other end.")
    private String to;

    @Option(names = "--json", description = "Print JSON, with every step of the path.")
    private boolean json;

    @Option(names = "--geojson", description = "Print the line as a GeoJSON feature. For roads.")
    private boolean geoJson;

    @Mixin
    private PlaceOptions places;

    @Mixin
    private HeadingOptions headings;

    @Mixin
    private NearestOption nearest;

    @Mixin
    private SmoothOption smooth;

    @Option(names = "--png", paramLabel = "PICTURE", description = "Also draw the map and the route.")
    private @Nullable Path png;

    @Option(
            names = "--expanded",
            description =
                    "Count the nodes that the search expands, and show them in the picture. Labels expand none; see --no-labels.")
    private boolean expanded;

    @Mixin
    private SearchOption search;

    @Mixin
    private BuildOptions options;

    @Mixin
    private ChangesOption changes;

    RouteCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        PlaceOptions.refuseOptions(Stream.of(file.toString(), from, to));
        if (png != null) {
            Outputs.refuseToOverwrite(file, png);
            changes.refuseToOverwrite(png);
            options.refuseToOverwrite(png);
        }
        try (RouteIndex index = RouteIndex.open(MapFile.index(file, options, changes.isGiven(), streams))) {
            if (geoJson && (json || !index.capabilities().contains(Capability.ROADS)))
                throw new WrongUsage("--geojson is for OpenStreetMap roads, and in place of --json");
            return route(index, changes.read(index, streams, file, options));
        }
    }

    private int route(RouteIndex index, @Nullable Edits edits) throws IOException {
        Notation notation = smooth.applyTo(places.notation(index, nearest.isWanted(), edits));
        Place source = PlaceOptions.place(notation, from).facing(headings.from(notation));
        Place target = PlaceOptions.place(notation, to).facing(headings.to(notation));
        Trip trip = notation.newTrip();
        Router router = search.newRouter(index);
        Status status = trip.find(router, source, target, true);
        if (expanded) streams.err().println(Units.count(router.expandedCount()) + " nodes expanded");
        if (png != null) {
            Picture picture = new Picture(Backdrop.of(index, edits == null ? null : edits.overlay()));
            if (expanded && trip instanceof NodeTrip) picture.showExpanded(router);
            picture.showTrip(trip, trip.ends(source, target));
            picture.write(png);
        }
        Map<String, Object> answer = Answers.route(notation, trip, status, true);
        if (!source.snappedWith(target).isEmpty()) answer.put("snapped", source.snappedWith(target));
        if (json || geoJson) {
            Answers.addStreets(answer, trip);
            streams.println(Json.of(geoJson ? Answers.feature(answer) : answer));
        } else if (status == Status.OK) {
            streams.println(summary(answer, trip));
        }
        if (status == Status.OK) return ExitStatus.DONE;
        streams.err().println("cairn: no route: " + cause(index, status, source, target));
        return ExitStatus.NO_ROUTE;
    }

    private String cause(RouteIndex index, Status status, Place source, Place target) {
        if (status != Status.UNREACHABLE) return Failures.ofPlace(source.status() == status ? from : to, status, index);
        return to + " is unreachable from " + from + (source.snappedWith(target).isEmpty() ? "" : ", after snapping");
    }

    private static StringBuilder summary(Map<String, Object> answer, Trip trip) {
        StringBuilder text = new StringBuilder();
        answer.forEach((name, value) -> {
            if (UNLISTED.contains(name)) return;
            String shown = name.equals("length") && trip instanceof RoadTrip ? "seconds" : name;
            text.append(String.format(Locale.ROOT, "%-10s ", shown));
            if (name.equals(Answers.MOVED_TO)) Answers.printPoint(Printer.to(text), trip, trip.size() - 1);
            else text.append(value instanceof Double number ? Decimals.format(number) : value);
            text.append('\n');
        });
        if (trip instanceof RoadTrip drive) describe(drive, text);
        Printer out = Printer.to(text);
        if (answer.containsKey(Answers.JUMPS)) {
            Answers.printJumps(out.text("jumps      "), trip);
            out.symbol('\n');
        }
        Answers.printWaypoints(out.text("waypoints  "), trip);
        return text;
    }

    /** A name from the map must not begin a line, or be obeyed by a terminal. */
    private static void describe(RoadTrip drive, StringBuilder text) {
        RoadRoute route = drive.route();
        text.append(String.format(
                Locale.ROOT,
                "snapped    from %.0f m, to %.0f m\n",
                route.start().metresAway(),
                route.end().metresAway()));
        String streets = String.join(" > ", drive.streets())
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]", "?");
        if (!streets.isEmpty()) text.append("streets    ").append(streets).append('\n');
    }
}
