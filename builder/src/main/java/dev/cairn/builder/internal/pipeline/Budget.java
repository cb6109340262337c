package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.text.number.Sizes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The most bytes that a file should take, and what those beyond its smallest form have bought. It is made once the
 * sections that every answer needs are written.
 */
final class Budget {
    /**
     * The default on a grid is this much above the smallest file, and so much for each edge of the base graph. A city or
     * a world with terrain needs 50 to 115 bytes an edge for all its labels and branches, and a small map the rest for its
     * table of clearances.
     */
    private static final long GRID_ALLOWANCE = 20_000_000;

    private static final int BYTES_PER_BASE_EDGE = 115;

    /** On a graph it is a sixteenth above. That halves a query's time on New York, and ten times as much only does so again. */
    private static final int GRAPH_SHARE = 16;

    /** Most of a file of roads is not the graph, and most of a route is not the search. */
    private static final int ROADS_SHARE = 64;

    private final IndexWriter file;
    private final boolean isDefault;
    private final List<String> bought = new ArrayList<>();
    private long bytes;

    /** Writes some sections. */
    interface Purchase {
        void write() throws IOException;
    }

    Budget(Plan plan, BaseGraph base, IndexWriter file) {
        this.file = file;
        isDefault = plan.budget().isEmpty();
        bytes = plan.budget().orElse(file.finishedLength() + defaultExtra(plan.recipe(), base, file.length()));
    }

    /** The other kinds on a grid are there to be compared with their papers, and get nothing. */
    private static long defaultExtra(Recipe recipe, BaseGraph base, long smallest) {
        if (base.grid() == null)
            return recipe.isDissected() ? smallest / (base.isOfRoads() ? ROADS_SHARE : GRAPH_SHARE) : 0;
        return recipe.base() == Recipe.Base.CORNERS
                ? GRID_ALLOWANCE + (long) BYTES_PER_BASE_EDGE * base.out().arcs() / 2
                : 0;
    }

    /** How many bytes more sections may take. It may be negative. */
    long left() {
        return bytes - file.finishedLength();
    }

    /** Makes a purchase that the user has demanded. A default budget comes on top of those. */
    void buyOnDemand(String what, Purchase purchase) throws IOException {
        long before = file.length();
        buy(what, purchase);
        if (isDefault) bytes += file.length() - before;
    }

    /** Makes a purchase that the caller knows to fit, and adds it to the file's note of them. */
    void buy(String what, Purchase purchase) throws IOException {
        long before = file.length();
        purchase.write();
        bought.add(what + " (" + Sizes.inWords(file.length() - before) + ")");
        file.note(Build.BOUGHT, String.join(", ", bought));
    }
}
