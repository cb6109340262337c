package dev.cairn.conformance.oracle;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Turns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/** A grid with its rules, and a plain oracle for it that shares no code with the engine. */
public record TestGrid(int width, int height, int[] costs, int moves, boolean cut, boolean angle) {
    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};
    public static final double TIE = 1e-7;

    /** The cost of most of the ground, and those of its patches. */
    private static final int[][] PALETTES = {
        {1, 2}, {1, 3}, {2, 1}, {1, 2, 3}, {3, 1, 2}, {5, 4, 6}, {1, 255}, {255, 254, 1}
    };

    /** The shortest length and the fewest turns from one cell to each. */
    public record Truth(double[] length, double[] turns) {}

    private record Reached(int cell, double length) {}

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

    public IndexBuilder builder() {
        return builder(height, this::cost);
    }

    /** The same above an empty hall that no cell reaches. The hall makes the corner graph pay however dense the grid is. */
    public IndexBuilder builderWithHall() {
        return builder(4 * height + 1, (x, y) -> y > height ? 1 : cost(x, y));
    }

    private IndexBuilder builder(int rows, IndexBuilder.CellCosts costAt) {
        return IndexBuilder.fromCosts(width, rows, costAt)
                .cutCorners(cut)
                .moves(moves)
                .turns(angle ? Turns.ANGLE : Turns.COUNT);
    }

    public int cost(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : costs[y * width + x];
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
        if (cost(toX, toY) == 0 || (diagonal && (moves == 4 || openBeside < (cut ? 1 : 2))))
            return Double.POSITIVE_INFINITY;
        return (cost(x, y) + cost(toX, toY)) / 2.0 * (diagonal ? Math.sqrt(2) : 1);
    }

    public double turn(int direction, int next) {
        int eighths = Math.min(Math.floorMod(direction - next, 8), Math.floorMod(next - direction, 8));
        return angle ? eighths / 2.0 : Math.min(eighths, 1);
    }

    /** Dijkstra's algorithm, carrying the fewest turns for each direction of leaving a cell. */
    public Truth from(int source) {
        double[] length = new double[costs.length];
        double[] turns = new double[costs.length];
        double[] leaving = new double[8 * costs.length];
        Arrays.fill(length, Double.POSITIVE_INFINITY);
        length[source] = 0;
        var queue = new PriorityQueue<Reached>(Comparator.comparingDouble(Reached::length));
        queue.add(new Reached(source, 0));
        while (!queue.isEmpty()) {
            Reached top = queue.remove();
            if (top.length() > length[top.cell()]) continue;
            for (int d = 0; d < 8; d++) {
                double through = top.length() + step(top.cell(), d);
                int next = top.cell() + DY[d] * width + DX[d];
                if (Double.isInfinite(through) || through > length[next] + TIE) continue;
                if (through < length[next] - TIE) {
                    length[next] = through;
                    turns[next] = Double.POSITIVE_INFINITY;
                    Arrays.fill(leaving, 8 * next, 8 * next + 8, Double.POSITIVE_INFINITY);
                    queue.add(new Reached(next, through));
                }
                double arriving = leaving[8 * top.cell() + d];
                turns[next] = Math.min(turns[next], arriving);
                for (int on = 0; on < 8; on++)
                    leaving[8 * next + on] = Math.min(leaving[8 * next + on], arriving + turn(d, on));
            }
        }
        return new Truth(length, turns);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("moves " + moves + ", cut " + cut + ", angle " + angle);
        for (int cell = 0; cell < costs.length; cell++) {
            text.append(cell % width == 0 ? "\n" : "")
                    .append(costs[cell] == 0 ? "@" : costs[cell] == 1 ? "." : costs[cell]);
        }
        return text.toString();
    }

    /** The same grid for a round robot: a cell is blocked if a blocked one lies within the radius. */
    public TestGrid inflated(double radius) {
        int[] left = IntStream.range(0, costs.length)
                .map(cell -> IntStream.range(0, costs.length)
                                .anyMatch(wall -> costs[wall] == 0 && apart(cell, wall) <= radius)
                        ? 0
                        : costs[cell])
                .toArray();
        return new TestGrid(width, height, left, moves, cut, angle);
    }

    /** The straight line between the centres of two cells. */
    public double apart(int cell, int other) {
        int down = cell / width - other / width;
        return Math.sqrt(Math.pow(cell % width - other % width, 2) + down * down);
    }
}
