package dev.cairn.bench.suites;

import org.openjdk.jmh.annotations.Param;

/** The index kinds and searches for grids, beside A* and GraphHopper. */
public class GridBenchmark extends QueryBenchmark {
    @Param("maps/caves.map")
    public String map;

    @Param({
        PLAIN,
        GRAPHHOPPER,
        "turns",
        "turns+labels",
        "turns-cells",
        "ch",
        "ch+greedy/dijkstra",
        "ch+greedy/astar",
        "ch+greedy/marked",
        "ch+boxes1/forward",
        "ch-m",
        "ch-r",
        "ch-sl",
        "rch",
        "sg",
        "n-sg",
        "ch-sg",
        "ch-sg-r",
        "rch-sg",
        "convex",
        "cch"
    })
    public String engine;

    @Override
    String map() {
        return map;
    }

    @Override
    String engine() {
        return engine;
    }
}
