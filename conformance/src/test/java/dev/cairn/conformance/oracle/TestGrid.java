package dev.cairn.conformance.oracle;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Turns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/** A grid with its rules, a bit for each closed step of each cell, its portals, and a plain oracle for it that shares no code with the engine. */
public record TestGrid(
        int width, int height, int[] costs, int moves, boolean cut, boolean angle, int[] closed, List<Portal> portals) {
    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};
    public static final double TIE = 1e-7;

    /** The cost of most of the ground, and those of its patches. */
    private static final int[][] PALETTES = {
        {1, 2}, {1, 3}, {2, 1}, {1, 2, 3}, {3, 1, 2}, {5, 4, 6}, {1, 255}, {255, 254, 1}
    };

    /** A heading that is not given. */
    public static final int ANY = -1;

    /** From one cell to each: the shortest length, the fewest turns, and those for each heading at the end. */
    public record Truth(double[] length, double[] turns, double[] leaving) {
        public double turns(int cell, int heading) {
            return heading == ANY ? turns[cell] : leaving[8 * cell + heading];
        }
    }

    public record Portal(int from, int to, int length) {}

    private record Reached(int cell, double length) {}

    public TestGrid(int width, int height, int[] costs, int moves, boolean cut, boolean angle) {
        this(width, height, costs, moves, cut, angle, new int[costs.length], List.of());
    }

    /** In the drawing, {@code @} is blocked, a digit is a cost, and anything else costs 1. */
    public static TestGrid of(String drawing) {
        List<String> rows = drawing.lines().toList();
        int[] costs = String.join("", rows)
                .chars()
                .map(c -> c == '@' ? 0 : Character.isDigit(c) ? c - '0' : 1)
                .toArray();
        return new TestGrid(rows.get(0).length(), rows.size(), costs, 8, false, false);
    }

    /** Up to 45% blocked, in single cells or in short slanted walls. */
    public static TestGrid random(Random random, int longestSide) {
        return random(random, 1 + random.nextInt(longestSide), 1 + random.nextInt(longestSide), 45);
    }

    public static TestGrid random(Random random, int width, int height, int mostPercent) {
        int[] costs = new int[width * height];
        Arrays.fill(costs, 1);
        int longestWall = random.nextBoolean() ? 1 : 6;
        for (int left = random.nextInt(mostPercent + 1) * costs.length / 100; left > 0; ) {
            double x = random.nextInt(width);
            double y = random.nextInt(height);
            double heading = random.nextDouble() * Math.PI / 2;
            for (int i = random.nextInt(longestWall); i >= 0 && left > 0 && x < width && y < height; i--) {
                left -= costs[((int) y) * width + (int) x];
                costs[((int) y) * width + (int) x] = 0;
                x += Math.cos(heading);
                y += Math.sin(heading);
            }
        }
        return new TestGrid(width, height, costs, random.nextInt(3) == 0 ? 4 : 8, false, random.nextBoolean());
    }

    /** Open ground with a few specks, so that each cell sees many corners. */
    public static TestGrid square(Random random, int width, int height) {
        int[] costs = new int[width * height];
        Arrays.setAll(costs, cell -> random.nextInt(25) == 0 ? 0 : 1);
        return new TestGrid(width, height, costs, 8, false, false);
    }

    /** The same walls, perhaps with cut corners, and with ground of other costs: in specks, discs or blocks. */
    public TestGrid withRandomRules(Random random) {
        int[] palette = PALETTES[random.nextInt(PALETTES.length)];
        int[] ground = new int[costs.length];
        Arrays.fill(ground, palette[0]);
        boolean specks = random.nextInt(3) == 0;
        for (int patches = random.nextInt(specks ? costs.length + 1 : 5); patches > 0; patches--) {
            int centre = random.nextInt(costs.length);
            int radius = specks ? 0 : random.nextInt(Math.max(width, height) / 2 + 1);
            int cost = palette[random.nextInt(palette.length)];
            boolean round = random.nextBoolean();
            for (int cell = 0; cell < costs.length; cell++) {
                int squareApart =
                        Math.max(Math.abs(cell % width - centre % width), Math.abs(cell / width - centre / width));
                if ((round ? apart(cell, centre) : squareApart) <= radius) ground[cell] = cost;
            }
        }
        Arrays.setAll(ground, cell -> costs[cell] == 0 ? 0 : ground[cell]);
        return new TestGrid(width, height, ground, moves, random.nextBoolean(), angle);
    }

    /** The same with closed steps: a few or many, in any direction or all against one. */
    public TestGrid withRandomLinks(Random random) {
        int[] steps = new int[costs.length];
        int against = random.nextInt(16);
        for (int left = 1 + random.nextInt(random.nextBoolean() ? 6 : 2 * costs.length); left > 0; left--) {
            int cell = random.nextInt(costs.length);
            for (int turn = -1; turn <= (against < 8 ? 1 : -1); turn++) {
                int d = against < 8 ? against + turn & 7 : random.nextInt(8);
                if (contains(cell % width + DX[d], cell / width + DY[d])) steps[cell] |= 1 << d;
            }
        }
        return new TestGrid(width, height, costs, moves, cut, angle, steps, portals);
    }

    /** The same with portals: a few or many, short or long, and perhaps all both ways. Their ends may be blocked, and are often shared. */
    public TestGrid withRandomPortals(Random random) {
        List<Portal> jumps = new ArrayList<>();
        int[] ends = random.ints(2 + random.nextInt(random.nextBoolean() ? 6 : 30), 0, costs.length)
                .toArray();
        int longest = random.nextBoolean() ? 3 : 40;
        boolean bothWays = random.nextInt(3) == 0;
        for (int left = ends.length; left > 0; left--) {
            Portal portal = new Portal(
                    ends[random.nextInt(ends.length)], ends[random.nextInt(ends.length)], 1 + random.nextInt(longest));
            if (apart(portal.from(), portal.to()) < 2) continue;
            jumps.add(portal);
            if (bothWays) jumps.add(new Portal(portal.to(), portal.from(), portal.length()));
        }
        return new TestGrid(width, height, costs, moves, cut, angle, closed, jumps);
    }

    public IndexBuilder builder() {
        return builder(height, this::cost);
    }

    /** The same above an empty hall that no cell reaches. The hall makes the corner graph pay however dense the grid is. */
    public IndexBuilder builderWithHall() {
        return builder(4 * height + 1, (x, y) -> y > height ? 1 : cost(x, y));
    }

    private IndexBuilder builder(int rows, IndexBuilder.CellCosts costAt) {
        IndexBuilder builder = IndexBuilder.fromCosts(width, rows, costAt);
        for (int step = 0; step < 8 * closed.length; step++) {
            int x = step / 8 % width;
            int y = step / 8 / width;
            if ((closed[step / 8] >> step % 8 & 1) != 0) builder.closeStep(x, y, x + DX[step % 8], y + DY[step % 8]);
        }
        portals.forEach(portal -> builder.portal(
                portal.from() % width,
                portal.from() / width,
                portal.to() % width,
                portal.to() / width,
                portal.length()));
        return builder.cutCorners(cut).moves(moves).turns(angle ? Turns.ANGLE : Turns.COUNT);
    }

    public int cost(int x, int y) {
        return contains(x, y) ? costs[y * width + x] : 0;
    }

    private boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    /** The direction of a step, or -1 if the cells are not neighbours. */
    public static int direction(int dx, int dy) {
        for (int d = 0; d < 8; d++) {
            if (DX[d] == dx && DY[d] == dy) return d;
        }
        return -1;
    }

    /** What a step costs, or infinity if the rules forbid it. */
    public double step(int cell, int direction) {
        int x = cell % width;
        int y = cell / width;
        int toX = x + DX[direction];
        int toY = y + DY[direction];
        boolean diagonal = direction % 2 == 1;
        int openBeside = Integer.signum(cost(toX, y)) + Integer.signum(cost(x, toY));
        if (cost(toX, toY) == 0
                || (closed[cell] >> direction & 1) != 0
                || (diagonal && (moves == 4 || openBeside < (cut ? 1 : 2)))) return Double.POSITIVE_INFINITY;
        return (cost(x, y) + cost(toX, toY)) / 2.0 * (diagonal ? Math.sqrt(2) : 1);
    }

    /** What a step or a jump between two cells costs, or infinity if there is none. */
    public double move(int from, int to) {
        int direction = direction(to % width - from % width, to / width - from / width);
        if (direction >= 0) return step(from, direction);
        return portals.stream()
                .filter(portal -> portal.from() == from && portal.to() == to && costs[to] != 0)
                .mapToDouble(Portal::length)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public double turn(int direction, int next) {
        if (direction == ANY || next == ANY) return 0;
        int eighths = Math.min(Math.floorMod(direction - next, 8), Math.floorMod(next - direction, 8));
        return angle ? eighths / 2.0 : Math.min(eighths, 1);
    }

    public Truth from(int source) {
        return from(source, ANY);
    }

    /** Dijkstra's algorithm, carrying the fewest turns for each direction of leaving a cell. */
    public Truth from(int source, int heading) {
        double[] length = new double[costs.length];
        double[] turns = new double[costs.length];
        double[] leaving = new double[8 * costs.length];
        Arrays.fill(length, Double.POSITIVE_INFINITY);
        length[source] = 0;
        for (int d = 0; d < 8; d++) leaving[8 * source + d] = turn(heading, d);
        var queue = new PriorityQueue<Reached>(Comparator.comparingDouble(Reached::length));
        queue.add(new Reached(source, 0));
        while (!queue.isEmpty()) {
            Reached top = queue.remove();
            if (top.length() > length[top.cell()]) continue;
            int[] exits = portals.isEmpty()
                    ? new int[0]
                    : portals.stream()
                            .filter(portal -> portal.from() == top.cell())
                            .mapToInt(Portal::to)
                            .toArray();
            for (int choice = 0; choice < 8 + exits.length; choice++) {
                int d = choice < 8 ? choice : ANY;
                int next = d == ANY ? exits[choice - 8] : top.cell() + DY[d] * width + DX[d];
                double through = top.length() + (d == ANY ? move(top.cell(), next) : step(top.cell(), d));
                if (Double.isInfinite(through) || through > length[next] + TIE) continue;
                if (through < length[next] - TIE) {
                    length[next] = through;
                    turns[next] = Double.POSITIVE_INFINITY;
                    Arrays.fill(leaving, 8 * next, 8 * next + 8, Double.POSITIVE_INFINITY);
                    queue.add(new Reached(next, through));
                }
                double arriving = d == ANY ? turns[top.cell()] : leaving[8 * top.cell() + d];
                turns[next] = Math.min(turns[next], arriving);
                for (int on = 0; on < 8; on++)
                    leaving[8 * next + on] = Math.min(leaving[8 * next + on], arriving + turn(d, on));
            }
        }
        return new Truth(length, turns, leaving);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("moves " + moves + ", cut " + cut + ", angle " + angle);
        for (int cell = 0; cell < costs.length; cell++) {
            text.append(cell % width == 0 ? "\n" : "")
                    .append(costs[cell] == 0 ? "@" : costs[cell] == 1 ? "." : costs[cell]);
        }
        for (int cell = 0; cell < closed.length; cell++) {
            if (closed[cell] != 0)
                text.append(" ").append(cell).append(":").append(Integer.toBinaryString(closed[cell]));
        }
        return text + " " + portals;
    }

    /** The same grid for a round robot: a cell is blocked if a blocked one lies within the radius. */
    public TestGrid inflated(double radius) {
        int[] left = IntStream.range(0, costs.length)
                .map(cell -> IntStream.range(0, costs.length)
                                .anyMatch(wall -> costs[wall] == 0 && apart(cell, wall) <= radius)
                        ? 0
                        : costs[cell])
                .toArray();
        return withCosts(left);
    }

    /** The same grid where each open cell within a distance of a wall of another costs at least so much. */
    public TestGrid withMargin(TestGrid walls, double distance, int least) {
        int[] near = walls.inflated(distance).costs;
        return withCosts(IntStream.range(0, costs.length)
                .map(cell -> near[cell] == 0 && costs[cell] != 0 ? Math.max(least, costs[cell]) : costs[cell])
                .toArray());
    }

    /** The same grid for a traveller who covers a rectangle, whose top left cell is its place. */
    public TestGrid covered(int across, int down) {
        return withCosts(IntStream.range(0, costs.length)
                .map(cell -> {
                    IntSummaryStatistics under = IntStream.range(0, across * down)
                            .map(i -> cost(cell % width + i % across, cell / width + i / across))
                            .summaryStatistics();
                    return under.getMin() == 0 ? 0 : under.getMax();
                })
                .toArray());
    }

    private TestGrid withCosts(int[] others) {
        return new TestGrid(width, height, others, moves, cut, angle, closed, portals);
    }

    /** The straight line between the centres of two cells. */
    public double apart(int cell, int other) {
        int down = cell / width - other / width;
        return Math.sqrt(Math.pow(cell % width - other % width, 2) + down * down);
    }
}
