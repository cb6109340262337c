package dev.cairn.builder;

import dev.cairn.builder.internal.input.map.Movement;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.input.read.Terrain;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the caller of an {@link IndexBuilder} has chosen. Null stands for the default that suits the input. */
final class Options {
    final Map<Character, Integer> costs = new TreeMap<>();

    @Nullable
    IndexKind kind;

    @Nullable
    NodeOrder order;

    @Nullable
    Integer moves;

    @Nullable
    Turns turns;

    @Nullable
    Boolean cutsCorners;

    @Nullable
    Path coordinates;

    /** The share of the nodes whose boxes are exact, if there are boxes. */
    @Nullable
    Double exactBoxes;

    @Nullable
    Profile profile;

    @Nullable
    Boolean opensUnknown;

    double radius;
    boolean forward;

    @Nullable
    Boolean labels;

    boolean listsDescents() {
        return forward || exactBoxes != null;
    }

    GridReader gridReader() {
        return new GridReader(new Terrain(costs), Boolean.TRUE.equals(opensUnknown), radius);
    }

    Profile profile() {
        return profile == null ? Profile.CAR : profile;
    }

    /** Refuses the options that only other formats have. */
    void checkFor(@Nullable Format format) {
        refuse(profile != null && (format == null || !format.isOsm()), "--profile is for OpenStreetMap files");
        refuse(opensUnknown != null && format != Format.ROS, "--unknown is for ROS maps");
        refuse(coordinates != null && format != Format.DIMACS, "--coords is for graphs in DIMACS files");
        refuse(
                !costs.isEmpty() && (format == null || format == Format.ROS || format == Format.IMAGE),
                "--cost is for grids in text files");
    }

    Movement movement() {
        int directions = moves == null ? 8 : moves;
        return new Movement(
                directions,
                directions == 8 && Boolean.TRUE.equals(cutsCorners),
                turns == Turns.ANGLE ? TurnMeasure.ANGLE : TurnMeasure.COUNT);
    }

    IndexKind kindFor(boolean grid) {
        return kind != null ? kind : grid ? IndexKind.TURNS : IndexKind.CH;
    }

    /** Dissection suits sweeps and labels. Searches with a heap expand less in a greedy order. */
    NodeOrder orderFor(Recipe recipe) {
        if (order != null) return order;
        return recipe.contraction() != Recipe.Contraction.FULL || listsDescents()
                ? NodeOrder.GREEDY
                : NodeOrder.DISSECTION;
    }

    void checkForCustomizing() {
        boolean choosesMore = Stream.of(kind, order, moves, turns, cutsCorners, coordinates, profile, opensUnknown)
                .anyMatch(Objects::nonNull);
        refuse(
                choosesMore || listsDescents() || labels != null || radius > 0,
                "customizing keeps the options of the build; only costs can change");
    }

    private void checkAnnotations(IndexKind chosen) {
        Recipe recipe = Recipe.of(chosen);
        refuse(
                order != null && !recipe.takes(order),
                "the index " + chosen + " has an order of its own; leave --order out, or use ch");
        refuse(
                listsDescents() && !recipe.takesBoxes(),
                "the index " + chosen + " takes neither --forward nor --boxes; use --index ch");
        refuse(
                Boolean.TRUE.equals(labels) && !recipe.takesLabels(),
                "the index " + chosen + " takes no --labels; use ch, ch-sg-r or turns");
    }

    /** Checks what can be told before a text map is read. */
    void checkForGrid() {
        checkForGrid(costs.values().stream().allMatch(cost -> cost <= 1));
    }

    void checkForGrid(boolean isUniform) {
        checkAnnotations(kindFor(true));
        Recipe recipe = Recipe.of(kindFor(true));
        refuse(
                recipe.needsPlainGrid() && !isUniform,
                "the index " + kind + " needs cells that all cost 1; use ch or turns");
        refuse(
                recipe.needsPlainGrid() && movement().cutsCorners(),
                "the index " + kind + " cannot cut corners; use ch or turns");
    }

    void checkForGraph(boolean isLocated) {
        checkAnnotations(kindFor(false));
        refuse(exactBoxes != null && !isLocated, "--boxes needs the coordinates of the nodes; give them with --coords");
        refuse(
                moves != null || turns != null || cutsCorners != null || !costs.isEmpty() || radius > 0,
                "--moves, --turns, --corners, --radius and --cost are for grids, and this is a graph");
        refuse(
                !Recipe.of(kindFor(false)).takesGraphs(),
                "the index " + kind + " is for grids, and this is a graph; use ch");
    }

    static void refuse(boolean wrong, String message) {
        if (wrong) throw new IllegalArgumentException(message);
    }
}
