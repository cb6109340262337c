package dev.cairn.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.Heading;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Request;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.util.Arrays;
import java.util.List;

/** A router, and the overlay that it asks with, or null. */
public record Asker(Router router, Overlay overlay) {
    public double distance(int from, int to) {
        return overlay == null ? router.distance(from, to) : router.distance(from, to, overlay);
    }

    public Status route(int from, int to, Route into) {
        return overlay == null ? router.route(from, to, into) : router.route(from, to, overlay, into);
    }

    public void assertMatrixIsPairwise(int[] nodes) {
        double[] matrix = new double[nodes.length * nodes.length];
        if (overlay == null) router.distances(nodes, nodes, matrix);
        else router.distances(nodes, nodes, overlay, matrix);
        double[] pairwise = new double[matrix.length];
        Arrays.setAll(pairwise, pair -> distance(nodes[pair / nodes.length], nodes[pair % nodes.length]));
        assertThat(Arrays.mismatch(matrix, pairwise))
                .as("the first pair that differs")
                .isEqualTo(-1);
    }

    /** Headings are the oracle's directions. */
    public Status route(int from, int fromHeading, int to, int toHeading, Route into) {
        if (fromHeading == TestGrid.ANY && toHeading == TestGrid.ANY) return route(from, to, into);
        return router.route(
                new Request()
                        .from(from)
                        .to(to)
                        .fromHeading(heading(fromHeading))
                        .toHeading(heading(toHeading))
                        .overlay(overlay),
                into);
    }

    public static Heading heading(int direction) {
        return direction == TestGrid.ANY
                ? null
                : Heading.valueOf(
                        List.of("E", "SE", "S", "SW", "W", "NW", "N", "NE").get(direction));
    }
}
