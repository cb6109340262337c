package dev.cairn.builder.internal.hierarchy.turns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The packed classifiers against plain sets of paths, each of which is the list of its segments' axes. */
class ClassifierAlgebraTest {
    private static final GridShape SHAPE = new GridShape(9, 9);
    private static final Freespace FREESPACE = new Freespace(SHAPE, Metric.forLengthsUpTo(100, 1), 8);

    private record Paths(long classifier, List<List<Integer>> axes) {}

    @Property(tries = 300, seed = "7")
    void everyEntryIsTheFewestHalfTurnsOfAnyPath(@ForAll Random random, @ForAll TurnMeasure measure) {
        ClassifierAlgebra algebra = new ClassifierAlgebra(new Patterns(measure));
        Paths paths = random(random, 3, algebra);
        long pattern = algebra.pattern(paths.classifier());
        for (int entry = 0; entry < TurnPattern.ENTRIES; entry++) {
            assertThat(Patterns.fewestHalfTurns(paths.classifier()) + TurnPattern.halfTurns(pattern, entry))
                    .isEqualTo(fewest(paths, entry, measure));
        }
        for (long variants = TurnPattern.variants(pattern); variants != 0; variants &= variants - 1) {
            int entry = TurnPattern.firstEntry(variants);
            assertThat(paths.axes())
                    .as("a variant is a real path")
                    .anyMatch(path -> path.get(0) == TurnPattern.in(entry)
                            && path.get(path.size() - 1) == TurnPattern.out(entry)
                            && halfTurns(path, entry, measure) == fewest(paths, entry, measure));
        }
    }

    @Property(tries = 300, seed = "8")
    void aCandidateImprovesOnAWitnessIfSomeEntryIsLower(@ForAll Random random, @ForAll TurnMeasure measure) {
        ClassifierAlgebra algebra = new ClassifierAlgebra(new Patterns(measure));
        Paths candidate = random(random, 2, algebra);
        Paths witness = random(random, 2, algebra);
        assertThat(algebra.improves(candidate.classifier(), witness.classifier()))
                .isEqualTo(IntStream.range(0, TurnPattern.ENTRIES)
                        .anyMatch(entry -> fewest(candidate, entry, measure) < fewest(witness, entry, measure)));
    }

    private static Paths random(Random random, int depth, ClassifierAlgebra algebra) {
        if (depth == 0) {
            int to = 1 + random.nextInt(SHAPE.cells() - 1);
            int from = random.nextInt(to);
            int bend = random.nextInt(2);
            long leg = FREESPACE.path(from, to, bend);
            return new Paths(
                    algebra.ofBends(FREESPACE, from, to, 1 << bend),
                    List.of(List.of(Freespace.firstAxis(leg), Freespace.lastAxis(leg))));
        }
        Paths one = random(random, depth - 1, algebra);
        Paths other = random(random, depth - 1, algebra);
        return switch (random.nextInt(3)) {
            case 0 -> new Paths(algebra.merge(one.classifier(), other.classifier()), concat(one.axes(), other.axes()));
            case 1 ->
                new Paths(
                        algebra.join(one.classifier(), other.classifier()),
                        one.axes().stream()
                                .flatMap(first -> other.axes().stream().map(second -> concat(first, second)))
                                .toList());
            default ->
                new Paths(
                        algebra.reverse(one.classifier()),
                        one.axes().stream().map(ClassifierAlgebraTest::reversed).toList());
        };
    }

    private static int fewest(Paths paths, int entry, TurnMeasure measure) {
        return paths.axes().stream()
                .mapToInt(path -> halfTurns(path, entry, measure))
                .min()
                .orElseThrow();
    }

    private static int halfTurns(List<Integer> path, int entry, TurnMeasure measure) {
        List<Integer> axes = concat(concat(List.of(TurnPattern.in(entry)), path), List.of(TurnPattern.out(entry)));
        return IntStream.range(1, axes.size())
                .map(i -> measure.halfTurns(axes.get(i - 1), axes.get(i)))
                .sum();
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Integer> reversed(List<Integer> path) {
        return IntStream.range(0, path.size())
                .mapToObj(i -> path.get(path.size() - 1 - i))
                .toList();
    }
}
