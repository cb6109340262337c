package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Drops the seeds that face away from the other end, before any label is read. The nodes are shared among 64 regions,
 * and a seed knows those to which a shortest path can go on from it: arc flags, for the arcs from an end to its seeds.
 */
public final class GoalRegions {
    /** A node has a set of regions for each {@linkplain Seeds#heading heading}, and then the set with its own. */
    public static final int OWN = Seeds.ANY_HEADING + 1;

    public static final int SETS_PER_NODE = OWN + 1;

    private final Column sets;

    GoalRegions(IndexFile file, int nodes) {
        sets = file.column(Section.GOAL_REGIONS, (long) nodes * SETS_PER_NODE);
    }

    /** Returns whether both ends have seeds left. */
    boolean narrow(Seeds source, Seeds target) {
        keepThoseTowards(regionsOf(target), source);
        keepThoseTowards(regionsOf(source), target);
        return target.size() > 0;
    }

    private long regionsOf(Seeds seeds) {
        long regions = 0;
        for (int seed = 0; seed < seeds.size(); seed++) regions |= set(seeds.node(seed), OWN);
        return regions;
    }

    /** Whether a seed stays is a coin toss, so nothing branches on it. */
    private void keepThoseTowards(long regions, Seeds seeds) {
        int kept = 0;
        for (int seed = 0; seed < seeds.size(); seed++) {
            long shared = regions & set(seeds.node(seed), seeds.heading(seed));
            seeds.move(seed, kept);
            kept += (int) ((shared | -shared) >>> 63);
        }
        seeds.truncate(kept);
    }

    private long set(int node, int which) {
        return sets.get((long) node * SETS_PER_NODE + which);
    }
}
