package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Arc flags on the legs from an end to its seeds; the file calls them goal regions. The nodes are shared among 64
 * regions, and a seed has a bit for each region to which a shortest path can go on from it. A seed with no bit for the
 * other end's regions is dropped before its label is read, which is most seeds. It takes 80 bytes a node.
 */
public final class ArcFlags {
    /** A node has a set of regions for each {@linkplain Seeds#heading heading}, and then the set with its own. */
    public static final int OWN = Seeds.ANY_HEADING + 1;

    public static final int SETS_PER_NODE = OWN + 1;

    private final Column sets;

    ArcFlags(IndexFile file, int nodes) {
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
