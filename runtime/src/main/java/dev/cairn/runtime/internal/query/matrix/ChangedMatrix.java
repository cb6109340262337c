package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.reach.OneToAll;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Matrix} on a changed map, one {@linkplain Matrix#lines line} at a time.
 * One {@link OneToAll} search serves a whole line, and a query one pair. Which is cheaper depends on the map, the changes and how far
 * apart the ends are, so it finds out as it goes.
 *
 * <p>It counts the <em>effort</em> of both in places that such a search would settle meanwhile. A search is expected to take as
 * long as the last one did, and past that, as long again as it has overrun. While queries for the missing pairs
 * would take less than that, it makes those. So it takes about twice as long as the better way at worst.
 *
 * <p>On a graph, an {@link Elimination} takes over as soon as the lines that are left would cost more. It belongs to one router.
 */
public final class ChangedMatrix {
    /** What a query is taken to cost until one has been made. */
    private static final int FIRST_GUESS = 256;

    /** So many ends of a line are sought at once, which bounds the memory to about 10 MB. */
    private static final int MOST_ENDS = 1 << 17;

    private final OneToAll search;
    private final Pairs pairs;
    private final @Nullable Elimination elimination;
    private final QueryWatch watch;
    private final WantedEnds wanted = new WantedEnds();
    private Travel travel = Travel.FORWARD;
    private int firstWanted;
    private long searchEffort;
    private long totalEffort;
    private long queryEffort;
    private long queries;

    /** Single queries on the changed map. */
    public interface Pairs {
        long weight(Seeds source, Seeds target);

        /** What the last one took. */
        long effort();
    }

    public ChangedMatrix(OneToAll search, Pairs pairs, @Nullable Elimination elimination, QueryWatch watch) {
        this.elimination = elimination;
        this.search = search;
        this.pairs = pairs;
        this.watch = watch;
    }

    /** The seeds stand on places of the map, and an end that has none reaches nothing. */
    public void fill(ChangedMap map, Matrix matrix) {
        travel = matrix.alongLines();
        int length = matrix.lineLength();
        search.start(map, travel, wanted.filter());
        searchEffort = 0;
        queryEffort = FIRST_GUESS;
        queries = 1;
        totalEffort = 0;
        boolean mayEliminate = true;
        double pairsDone = 0;
        for (firstWanted = 0; firstWanted < length; firstWanted += wanted.size()) {
            wanted.clear();
            while (wanted.size() < Math.min(MOST_ENDS, length - firstWanted))
                wanted.add(matrix.end(travel.opposite(), firstWanted + wanted.size()));
            for (int line = 0; line < matrix.lines(); line++) {
                wanted.restart();
                find(map, matrix, matrix.end(travel, line));
                for (int i = 0; i < wanted.size(); i++) matrix.set(travel, line, firstWanted + i, wanted.weight(i));
                pairsDone += wanted.size();
                if (!mayEliminate
                        || elimination == null
                        || totalEffort * ((double) length * matrix.lines() / pairsDone - 1)
                                < elimination.effort(matrix)) continue;
                if (elimination.fill(ChangedGraph.of(map), matrix)) return;
                mayEliminate = false;
            }
        }
    }

    private void find(ChangedMap map, Matrix matrix, Seeds own) {
        if (own.size() == 0) return;
        search.restart(map);
        for (int seed = 0; seed < own.size(); seed++) search.add(map, own.place(seed), own.weight(seed));

        boolean hasQueried = false;
        for (int next = 0; wanted.missing() > 0; watch.check()) {
            if ((double) queryEffort / queries * wanted.missing() < Math.abs(searchEffort - search.effort())) {
                while (wanted.isFound(next)) next++;
                wanted.set(next, query(own, matrix.end(travel.opposite(), firstWanted + next)));
                hasQueried = true;
            } else if (search.advance(map)) {
                wanted.note(search);

            } else {
                break;
            }
        }
        totalEffort += search.effort();
        searchEffort = hasQueried ? Math.max(searchEffort, search.effort()) : search.effort();
    }

    private long query(Seeds own, Seeds other) {
        long weight = travel == Travel.FORWARD ? pairs.weight(own, other) : pairs.weight(other, own);
        queryEffort += pairs.effort();
        totalEffort += pairs.effort();
        queries++;
        return weight;
    }
}
