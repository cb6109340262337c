package dev.cairn.bench.engines;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.input.graph.DimacsReader;
import dev.cairn.builder.internal.input.grid.MovingAiReader;
import dev.cairn.builder.internal.input.grid.Terrain;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A Moving AI grid or a DIMACS graph, as its file and as what the file holds. */
public record Instance(Path file, Map<String, Integer> costs, InputMap map) {
    public static Instance read(Path file) throws IOException {
        return read(file, Map.of());
    }

    /** The same, with costs for some of a grid's characters. Of the plain searches, only {@link #newDijkstra} heeds them. */
    public static Instance read(Path file, Map<String, Integer> costs) throws IOException {
        try (BufferedInputStream in = ByteInput.open(file)) {
            boolean isGraph = Format.of(in, file.toString(), TextRules.QUIET) == Format.DIMACS;
            Lines lines = TextRules.QUIET.lines(in, file.toString());
            return new Instance(
                    file,
                    costs,
                    isGraph
                            ? DimacsReader.read(lines, null, TextRules.QUIET)
                            : MovingAiReader.read(lines, new Terrain(costs)));
        }
    }

    public String name() {
        return file.getFileName().toString().replaceFirst("\\.(map|gr)(\\.gz)?$", "");
    }

    public boolean isGrid() {
        return map instanceof CellGrid;
    }

    Optional<Path> scenario() {
        return isGrid() ? beside(".map.scen") : Optional.empty();
    }

    public Optional<Path> coordinates() {
        return isGrid() ? Optional.empty() : beside(".co").or(() -> beside(".co.gz"));
    }

    private Optional<Path> beside(String ending) {
        return Optional.of(file.resolveSibling(name() + ending)).filter(Files::isRegularFile);
    }

    public PlainSearch newPlainSearch() {
        return map instanceof CellGrid grid ? new GridAStar(grid) : newDijkstra();
    }

    /** Dijkstra's algorithm over flat arrays of arcs, on a grid too. */
    public PlainSearch newDijkstra() {
        return new GraphDijkstra(arcs());
    }

    /** The weight in {@link #arcs} of a length of 1. */
    long unit() {
        return isGrid() ? GridAStar.STRAIGHT : 1;
    }

    Adjacency arcs() {
        return map instanceof CellGrid grid ? arcsOf(grid) : arcsOf((InputGraph) map);
    }

    private static Adjacency arcsOf(CellGrid grid) {
        ArcList arcs = new ArcList();
        for (int cell = 0; cell < grid.shape().cells(); cell++) {
            for (int rest = GridAStar.MOVEMENT.steps(
                            grid, grid.shape().x(cell), grid.shape().y(cell));
                    rest != 0;
                    rest &= rest - 1) {
                int direction = Integer.numberOfTrailingZeros(rest);
                int next = cell + grid.shape().stride(direction);
                arcs.add(cell, next, GridAStar.weight(direction) * (grid.cost(cell) + grid.cost(next)) / 2);
            }
        }
        return arcs.toAdjacency(grid.shape().cells(), Math::min);
    }

    private static Adjacency arcsOf(InputGraph graph) {
        ArcList arcs = new ArcList();
        for (int arc = 0; arc < graph.tails().length; arc++)
            arcs.add(graph.tails()[arc], graph.heads()[arc], graph.weights()[arc]);
        return arcs.toAdjacency(graph.ids().length, Math::min);
    }
}
