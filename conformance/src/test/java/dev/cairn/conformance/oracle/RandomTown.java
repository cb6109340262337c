package dev.cairn.conformance.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random grid of streets, each a way of one segment, with one-way streets, bollards and restrictions. Its oracle is a
 * plain search over the last few nodes that a car has passed.
 */
public final class RandomTown {
    private static final int SIDE = 4;

    /** A restriction is over two ways at most, and so five nodes. Only a car that shuttles inside one must remember more. */
    private static final int REMEMBERED = 4;

    /** As places in a restriction's list of nodes. */
    private static final List<List<Integer>> SHUTTLES =
            List.of(List.of(0, 1, 2, 1, 2), List.of(0, 1, 2, 3, 2, 3), List.of(0, 1, 2, 3, 2, 1, 2));

    private final TestTown town = new TestTown();
    private final Map<List<Integer>, Integer> ways = new HashMap<>();
    private final Map<List<Integer>, Double> seconds = new HashMap<>();
    private final Set<List<Integer>> local = new HashSet<>();
    private final Set<Integer> bollards = new HashSet<>();
    private final List<List<Integer>> banned = new ArrayList<>();
    private final List<List<Integer>> forced = new ArrayList<>();

    /** By node, the direction of its traffic signals. */
    private final Map<Integer, String> signals = new HashMap<>();

    /** The seconds straight on, left, right, round, and at signals. */
    private int[] turns = new int[5];

    /** So many in ten of the streets are for local traffic. */
    public RandomTown(Random random, int localShare) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                if (x + 1 < SIDE) addStreet(10 * y + x, 10 * y + x + 1, random, localShare);
                if (y + 1 < SIDE) addStreet(10 * y + x, 10 * y + x + 10, random, localShare);
            }
        }
        for (int node : nodes()) {
            if (random.nextInt(15) == 0 && bollards.add(node)) town.node(node, "barrier=bollard");
        }
        for (int i = 0; i < 8; i++) addRestriction(random);
    }

    private void addStreet(int from, int to, Random random, int localShare) {
        if (random.nextInt(6) == 0) return;
        int oneway = new int[] {0, 0, 0, 0, 1, -1}[random.nextInt(6)];
        int kmh = 10 + random.nextInt(60);
        boolean isLocal = random.nextInt(10) < localShare;
        town.way("maxspeed=" + kmh + " oneway=" + oneway + (isLocal ? " access=destination" : ""), from, to);
        int id = ways.size() / 2 + 1;
        for (List<Integer> step : List.of(List.of(from, to), List.of(to, from))) {
            ways.put(step, id);
            if (isLocal) local.add(step);
            if (oneway != (step.get(0) == from ? -1 : 1)) seconds.put(step, TestTown.BLOCK * 3.6 / (0.9 * kmh));
        }
    }

    private void addRestriction(Random random) {
        List<Integer> path = new ArrayList<>(List.of(nodes().get(random.nextInt(nodes().size()))));
        for (int length = 3 + random.nextInt(3); path.size() < length; ) {
            List<Integer> next = neighbours(path.get(path.size() - 1)).stream()
                    .filter(node -> !path.contains(node))
                    .toList();
            if (next.isEmpty()) return;
            path.add(next.get(random.nextInt(next.size())));
        }
        boolean isOnly = random.nextInt(3) == 0;
        String tags = isOnly ? "restriction=only_straight_on" : "restriction=no_left_turn";
        int[] over = IntStream.range(1, path.size())
                .map(i -> ways.get(path.subList(i - 1, i + 1)))
                .toArray();
        if (over.length == 2) town.restriction(tags, over[0], path.get(1), over[1]);
        else town.restrictionOver(tags, over);
        if (IntStream.range(1, path.size()).allMatch(i -> seconds.containsKey(path.subList(i - 1, i + 1)))) {
            (isOnly ? forced : banned).add(path);
            if (!isOnly) banShuttling(path);
        }
    }

    /** A car may not turn round twice on the via ways, either. */
    private void banShuttling(List<Integer> path) {
        for (List<Integer> places : SHUTTLES) {
            if (Collections.max(places) < path.size() - 1)
                banned.add(places.stream().map(path::get).toList());
        }
    }

    /** Draws traffic signals and the times of turns, and returns those as a key of a profile. */
    public String addTurnTimes(Random random) {
        for (int node : nodes()) {
            if (bollards.contains(node) || random.nextInt(4) > 0) continue;
            signals.put(node, List.of("both", "forward", "backward").get(random.nextInt(3)));
            town.node(node, "highway=traffic_signals traffic_signals:direction=" + signals.get(node));
        }
        turns = random.ints(5, 0, 4).map(draw -> draw * draw * 7).toArray();
        return "\"turn_seconds\": {\"straight\": %d, \"left\": %d, \"right\": %d, \"u_turn\": %d, \"signals\": %d}"
                .formatted(turns[0], turns[1], turns[2], turns[3], turns[4]);
    }

    /** The time of the last step of a way, with that of the turn into it. */
    private double secondsOfLastStep(List<Integer> way) {
        int size = way.size();
        double step = seconds.get(way.subList(size - 2, size));
        return size == 2 ? step : step + secondsToTurn(way.get(size - 3), way.get(size - 2), way.get(size - 1));
    }

    private int secondsToTurn(int before, int at, int next) {
        boolean isJunction = neighbours(at).size() > 2;
        boolean waits = signals.containsKey(at)
                && (isJunction || !signals.get(at).equals(before < at ? "backward" : "forward"));
        int toTheLeft =
                (at % 10 - before % 10) * (next / 10 - at / 10) - (at / 10 - before / 10) * (next % 10 - at % 10);
        int turn = next == before
                ? turns[3]
                : !isJunction ? 0 : toTheLeft == 0 ? turns[0] : toTheLeft > 0 ? turns[1] : turns[2];
        return turn + (waits ? turns[4] : 0);
    }

    /** The seconds from the start of a way to each of its nodes. */
    public double[] secondsAlong(List<Integer> way) {
        double[] times = new double[way.size()];
        for (int i = 1; i < times.length; i++) times[i] = times[i - 1] + secondsOfLastStep(way.subList(0, i + 1));
        return times;
    }

    public TestTown town() {
        return town;
    }

    public List<Integer> nodes() {
        return ways.keySet().stream()
                .map(step -> step.get(0))
                .distinct()
                .sorted()
                .toList();
    }

    /** The steps that may be driven, each as its two nodes. */
    public List<List<Integer>> steps() {
        return nodes().stream()
                .flatMap(from -> neighbours(from).stream().map(to -> List.of(from, to)))
                .filter(seconds::containsKey)
                .toList();
    }

    public boolean isLocal(List<Integer> step) {
        return local.contains(step);
    }

    public void setSpeed(List<Integer> step, double kmh) {
        seconds.put(step, TestTown.BLOCK * 3.6 / kmh);
    }

    private List<Integer> neighbours(int node) {
        return Stream.of(node - 10, node - 1, node + 1, node + 10)
                .filter(next -> ways.containsKey(List.of(node, next)))
                .toList();
    }

    /** The seconds to each node that can be reached by some of the steps. */
    public Map<Integer, Double> secondsFrom(int start, Predicate<List<Integer>> steps) {
        return byNode(arrivalsFrom(List.of(start), 0, steps));
    }

    /** The same from the middle of a step, in its direction. */
    public Map<Integer, Double> secondsFromMiddle(List<Integer> step) {
        return byNode(arrivalsFrom(step, seconds.get(step) / 2, any -> true));
    }

    private static Map<Integer, Double> byNode(Map<List<Integer>, Double> arrivals) {
        Map<Integer, Double> best = new HashMap<>();
        arrivals.forEach((last, time) -> best.merge(last.get(last.size() - 1), time, Math::min));
        return best;
    }

    /** The seconds to the middle of each step that can be reached, in its direction. */
    public Map<List<Integer>, Double> secondsToMiddles(int start) {
        Map<List<Integer>, Double> best = arrivalsFrom(List.of(start), 0, step -> true);
        best.remove(List.of(start));
        best.replaceAll((step, time) -> time - seconds.get(step) / 2);
        return best;
    }

    /** The seconds to the end of each step, and none to the start. */
    private Map<List<Integer>, Double> arrivalsFrom(List<Integer> start, double spent, Predicate<List<Integer>> steps) {
        Map<List<Integer>, Double> best = new HashMap<>();
        Set<List<Integer>> settled = new HashSet<>();
        PriorityQueue<Map.Entry<List<Integer>, Double>> open = new PriorityQueue<>(Map.Entry.comparingByValue());
        for (open.add(Map.entry(start, spent)); !open.isEmpty(); ) {
            Map.Entry<List<Integer>, Double> reached = open.remove();
            List<Integer> past = reached.getKey();
            int at = past.get(past.size() - 1);
            if (Double.isInfinite(reached.getValue()) || !settled.add(past)) continue;
            best.putIfAbsent(past.subList(Math.max(0, past.size() - 2), past.size()), reached.getValue());
            for (int next : neighbours(at)) {
                List<Integer> way =
                        Stream.concat(past.stream(), Stream.of(next)).toList();
                if (steps.test(List.of(at, next)) && mayEnd(way))
                    open.add(Map.entry(remembered(way), reached.getValue() + secondsOfLastStep(way)));
            }
        }
        return best;
    }

    private List<Integer> remembered(List<Integer> way) {
        List<Integer> end = way;
        while (end.size() > REMEMBERED && !beginsABan(end)) end = end.subList(1, end.size());
        return List.copyOf(end);
    }

    private boolean beginsABan(List<Integer> way) {
        return banned.stream()
                .anyMatch(ban ->
                        ban.size() > way.size() && ban.subList(0, way.size()).equals(way));
    }

    /** Whether the last step of a way is allowed after the others. */
    public boolean mayEnd(List<Integer> way) {
        int size = way.size();
        if (!seconds.containsKey(way.subList(size - 2, size))) return false;
        if (size == 2) return true;
        int before = way.get(size - 3);
        int at = way.get(size - 2);
        if (isRestricted(way)) return false;
        if (before != way.get(size - 1)) return !bollards.contains(at);
        List<Integer> others =
                neighbours(at).stream().filter(node -> node != before).toList();
        return others.size() != 1
                || !mayEnd(List.of(before, at, others.get(0)))
                || (isLocal(List.of(at, others.get(0))) && !isLocal(List.of(before, at)));
    }

    private boolean isRestricted(List<Integer> way) {
        List<Integer> past = way.subList(0, way.size() - 1);
        return banned.stream().anyMatch(ban -> endsWith(way, ban))
                || forced.stream()
                        .anyMatch(only -> IntStream.range(2, only.size())
                                .anyMatch(length -> endsWith(past, only.subList(0, length))
                                        && !endsWith(way, only.subList(0, length + 1))));
    }

    private static boolean endsWith(List<Integer> way, List<Integer> end) {
        return way.size() >= end.size()
                && way.subList(way.size() - end.size(), way.size()).equals(end);
    }
}
