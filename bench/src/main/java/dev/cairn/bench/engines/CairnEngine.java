package dev.cairn.bench.engines;

import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;

/** Cairn, through its public API. */
public final class CairnEngine implements Engine {
    private final Router router;
    private final Route route = new Route();

    public CairnEngine(Router router) {
        this.router = router;
    }

    @Override
    public double length(int from, int to) {
        return router.distance(from, to);
    }

    @Override
    public long path(int from, int to) {
        router.route(from, to, route);
        long sum = 0;
        for (int i = 0; i < route.size(); i++) sum += route.node(i);
        return sum;
    }

    public int expansions(int from, int to) {
        router.distance(from, to);
        return router.expandedCount();
    }

    public int pathSize(int from, int to) {
        router.route(from, to, route);
        return route.size();
    }
}
