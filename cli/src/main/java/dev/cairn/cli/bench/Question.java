package dev.cairn.cli.bench;

import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.util.Locale;

/** What is asked about a pair. */
enum Question {
    LENGTHS,
    PATHS;

    /** Returns whether there is a route. */
    boolean ask(Router router, int from, int to, Route route) {
        return this == LENGTHS
                ? Double.isFinite(router.distance(from, to))
                : router.route(from, to, route) == Status.OK;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
