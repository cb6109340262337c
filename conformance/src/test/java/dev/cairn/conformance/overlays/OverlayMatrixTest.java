package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Lattice;
import dev.cairn.conformance.oracle.Scene;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Matrices of every shape under random overlays. Long lines are searched for at once, and short ones pair by pair. */
class OverlayMatrixTest {
    @Property(tries = 80, seed = "51")
    void onAGridItHasTheOraclesLengths(@ForAll Random random) throws IOException {
        try (Scene scene = Scene.random(random, random.nextInt(8) == 0 ? 75 : 20)) {
            Overlay overlay = scene.overlay() == null ? scene.index().newOverlay() : scene.overlay();
            check(random, scene.index(), overlay, scene.cells(), from -> {
                if (scene.isOpen(from)) return scene.seen().from(from).length();
                return DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                        .limit(scene.cells())
                        .toArray();
            });
        }
    }

    @Property(tries = 25, seed = "52")
    void onAGraphItHasTheOraclesLengths(@ForAll Random random) throws IOException {
        Lattice lattice = new Lattice(random, 3 + random.nextInt(35));
        try (RouteIndex index = Scratch.open(lattice.builder(random))) {
            Overlay overlay = index.newOverlay();
            for (int round = 0; round < 3; round++) {
                lattice.change(random, overlay);
                check(random, index, overlay, lattice.nodes(), lattice::from);
            }
        }
    }

    private static void check(
            Random random, RouteIndex index, Overlay overlay, int nodes, IntFunction<double[]> oracle) {
        int[] sources = random.ints(1 + random.nextInt(random.nextBoolean() ? 3 : 16), 0, nodes)
                .toArray();
        int[] targets = random.ints(1 + random.nextInt(random.nextBoolean() ? 3 : 60), 0, nodes)
                .toArray();
        double[] lengths = new double[sources.length * targets.length];
        index.router().distances(sources, targets, overlay, lengths);
        for (int row = 0; row < sources.length; row++) {
            double[] truth = oracle.apply(sources[row]);
            for (int column = 0; column < targets.length; column++)
                assertThat(lengths[row * targets.length + column])
                        .as("%d to %d", sources[row], targets[column])
                        .isCloseTo(truth[targets[column]], within(TestGrid.TIE))
                        .isEqualTo(index.router().distance(sources[row], targets[column], overlay));
        }
    }

    @Test
    void aWarmOneAllocatesNothing() throws IOException {
        Random random = new Random(1);
        Lattice lattice = new Lattice(random, 30);
        try (RouteIndex grid = Scratch.open(Scratch.town(40).builder());
                RouteIndex graph = Scratch.open(lattice.builder(random))) {
            Overlay crates = grid.newOverlay();
            crates.fill(10, 10, 5, 5, 0);
            Overlay jams = graph.newOverlay();
            lattice.change(random, jams);
            int[] many = random.ints(40, 0, 900).toArray();
            int[] few = {1, 850};
            double[] lengths = new double[many.length * many.length];
            assertThat(Allocation.whenWarm(() -> {
                        for (int form = 0; form < 4; form++) {
                            grid.router().distances(form < 2 ? few : many, form % 2 == 0 ? few : many, crates, lengths);
                            graph.router().distances(form < 2 ? few : many, form % 2 == 0 ? few : many, jams, lengths);
                        }
                    }))
                    .isZero();
        }
    }
}
