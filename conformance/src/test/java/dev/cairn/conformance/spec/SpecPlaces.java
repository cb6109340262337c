package dev.cairn.conformance.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places, and the first two steps of a query: direct paths and seeds. */
record SpecPlaces(SpecFile file) {
    static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};

    record Segment(int direction, int steps) {}

    record Seed(int node, List<Segment> leg) {}

    record Ray(int steps, boolean endsAtStop) {}

    boolean isGrid() {
        return width() > 0;
    }

    int width() {
        return (int) file.parameter("grid_width");
    }

    int spacing() {
        return 8 / (int) file.parameter("moves");
    }

    int stride(int direction) {
        return DY[direction] * width() + DX[direction];
    }

    boolean isOpen(int place) {
        return !isGrid() || (file.get("open_cells", place / 8) >> place % 8 & 1) == 1;
    }

    /** The node at a place, or -1. */
    private int node(int place) {
        if (!isGrid()) return file.get("place_nodes", place);
        return rank(place) < 0 ? -1 : file.get("place_nodes", rank(place));
    }

    /** How many cells with a node come before one, or -1 if it has none. */
    private long rank(int cell) {
        long word = file.section("node_cells")[cell / 32];
        return (word >> cell % 32 & 1) == 0 ? -1 : (word >> 32) + Long.bitCount(word & (1L << cell % 32) - 1);
    }

    long weight(List<Segment> path) {
        return path.stream()
                .mapToLong(one ->
                        one.steps() * file.parameter(one.direction() % 2 == 0 ? "straight_weight" : "diagonal_weight"))
                .sum();
    }

    /** What the weight of a leg or a direct path from a place is multiplied by. */
    long factor(int place) {
        return file.has("leg_costs") ? 2 * file.get("leg_costs", place) : 1;
    }

    boolean takesDirectAtOnce(int place) {
        if (file.has("closed_steps")) return false;
        return !file.has("leg_costs") || file.get("leg_costs", place) == file.parameter("least_cost");
    }

    int halfTurns(int axis, int next) {
        return axis % 4 == next % 4 ? 0 : file.parameter("turns_by_angle") == 1 && axis % 2 != next % 2 ? 1 : 2;
    }

    int halfTurns(List<Segment> path) {
        return IntStream.range(1, path.size())
                .map(i -> halfTurns(path.get(i - 1).direction(), path.get(i).direction()))
                .sum();
    }

    Optional<List<Segment>> direct(int from, int to) {
        if (!hasRays()) return Optional.empty();
        int dx = to % width() - from % width();
        int dy = to / width() - from / width();
        int diagonals = spacing() == 1 ? Math.min(Math.abs(dx), Math.abs(dy)) : 0;
        List<Segment> both = spacing() == 1
                ? List.of(
                        segment(dx, dy, diagonals),
                        Math.abs(dx) > diagonals
                                ? segment(dx, 0, Math.abs(dx) - diagonals)
                                : segment(0, dy, Math.abs(dy) - diagonals))
                : List.of(segment(dx, 0, Math.abs(dx)), segment(0, dy, Math.abs(dy)));
        return Stream.concat(splits(both.get(0), both.get(1)), splits(both.get(1), both.get(0)))
                .filter(path -> isOpen(from, path))
                .min(Comparator.comparingInt(this::halfTurns));
    }

    private static Segment segment(int dx, int dy, int steps) {
        return new Segment(
                IntStream.range(0, 8)
                        .filter(d -> DX[d] == Integer.signum(dx) && DY[d] == Integer.signum(dy))
                        .findFirst()
                        .orElse(0),
                steps);
    }

    private static Stream<List<Segment>> splits(Segment outer, Segment inner) {
        return IntStream.rangeClosed(0, outer.steps())
                .mapToObj(before -> Stream.of(
                                new Segment(outer.direction(), before),
                                inner,
                                new Segment(outer.direction(), outer.steps() - before))
                        .filter(one -> one.steps() > 0)
                        .toList());
    }

    private boolean isOpen(int from, List<Segment> path) {
        int cell = from;
        for (Segment segment : path) {
            for (int i = 0; i < segment.steps(); i++, cell += stride(segment.direction())) {
                if (ray(cell, segment.direction()).steps() == 0) return false;
            }
        }
        return true;
    }

    private boolean hasRays() {
        return file.has("corner_clearances") || file.has("wall_tiles") || file.has("stops_ahead");
    }

    Ray ray(int cell, int direction) {
        if (file.has("stops_ahead")) return walk(cell, direction);
        if (!file.has("corner_clearances")) return rayByTiles(cell, direction);
        int clearance = file.get("corner_clearances", (8L * cell + direction) / spacing()) & 0xFF;
        if (clearance / 2 < 127) return new Ray(clearance / 2, clearance % 2 == 1);
        Ray rest = ray(cell + 126 * stride(direction), direction);
        return new Ray(126 + rest.steps(), rest.endsAtStop());
    }

    Ray rayByTiles(int from, int direction) {
        boolean hasStop = hasBit("ahead", 8, direction, from);
        int steps = 0;
        for (int cell = from; !hasBit("wall", 12, direction, cell); ) {
            cell += stride(direction);
            steps++;
            if (hasStop && hasBit("wall", 12, 8 + direction % 4, cell)) break;
        }
        return new Ray(steps, hasStop);
    }

    private boolean hasBit(String sections, int boards, int board, int cell) {
        int x = cell % width();
        int y = cell / width();
        int record = file.get(sections + "_tiles", (long) (y / 8) * ((width() + 7) / 8) + x / 8);
        return (file.section(sections + "_boards")[boards * record + board] >>> y % 8 * 8 + x % 8 & 1) == 1;
    }

    private Ray walk(int from, int direction) {
        boolean hasStop = (file.get("stops_ahead", from) >> direction & 1) == 1;
        int steps = 0;
        for (int cell = from; letsPass(cell, direction); ) {
            cell += stride(direction);
            steps++;
            if (hasStop && rank(cell) >= 0 && (file.get("grazing_axes", rank(cell)) >> direction % 4 & 1) == 1) break;
        }
        return new Ray(steps, hasStop);
    }

    private boolean letsPass(int cell, int direction) {
        int x = cell % width() + DX[direction];
        int next = cell + stride(direction);
        if (x < 0 || x >= width() || next < 0 || next >= file.parameter("places") || !isOpen(next)) return false;
        int openBeside = (isOpen(cell + DX[direction]) ? 1 : 0) + (isOpen(next - DX[direction]) ? 1 : 0);
        return openBeside >= 2 - file.parameter("cuts_corners")
                && factor(cell) == factor(next)
                && !(file.has("closed_steps") && file.get("closed_steps", cell) + file.get("closed_steps", next) > 0);
    }

    List<Seed> seeds(int place) {
        if (!hasRays()) return List.of(new Seed(node(place), List.of()));
        List<Seed> seeds = new ArrayList<>();
        if ((file.has("leg_costs") || file.has("closed_steps")) && node(place) >= 0)
            seeds.add(new Seed(node(place), List.of()));
        for (int direction = 0; direction < 8; direction += spacing()) {
            Ray ray = ray(place, direction);
            for (int i = 1; i <= ray.steps(); i++) {
                int cell = place + i * stride(direction);
                Segment first = new Segment(direction, i);
                boolean isStop = i == ray.steps() && ray.endsAtStop();
                if (isStop || (i == 1 && node(cell) >= 0)) seeds.add(new Seed(node(cell), List.of(first)));
                if (!isStop) lookAside(cell, first, seeds);
            }
        }
        return seeds;
    }

    private void lookAside(int cell, Segment first, List<Seed> seeds) {
        for (int turn : new int[] {spacing(), 8 - spacing()}) {
            int direction = (first.direction() + turn) % 8;
            Ray ray = ray(cell, direction);
            if (ray.endsAtStop())
                seeds.add(new Seed(
                        node(cell + ray.steps() * stride(direction)),
                        List.of(first, new Segment(direction, ray.steps()))));
        }
    }
}
