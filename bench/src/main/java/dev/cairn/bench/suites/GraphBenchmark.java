package dev.cairn.bench.suites;

import org.openjdk.jmh.annotations.Param;

/** The index kinds and searches for graphs, beside Dijkstra's algorithm and GraphHopper. */
public class GraphBenchmark extends QueryBenchmark {
    @Param("USA-road-d.NY.gr.gz")
    public String map;

    @Param({
        PLAIN,
        GRAPHHOPPER,
        "ch",
        "ch+labels",
        "ch+greedy/dijkstra",
        "ch+greedy/astar",
        "ch+greedy/marked",
        "ch-m",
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
