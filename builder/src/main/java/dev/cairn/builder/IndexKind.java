package dev.cairn.builder;

import java.util.Locale;

/** What an index holds, and so what it guarantees and how it trades speed for size. */
public enum IndexKind {
    /** Shortest paths with the fewest turns. The default for grids. */
    TURNS,
    /** The same answers from a hierarchy on every cell, which is slower and larger. */
    TURNS_CELLS,
    /** A plain contraction hierarchy. The default for graphs. */
    CH,
    /** {@link #CH} that unpacks by midpoints: smaller, with slower paths. */
    CH_M,
    /** {@link #CH} whose freespace-reachable shortcuts are refined straight. */
    CH_R,
    /** {@link #CH} that contracts subgoals last. */
    CH_SL,
    /** Only reachable shortcuts, so no weights or paths are stored. A core stays uncontracted. */
    RCH,
    /** The subgoal graph, with no hierarchy. */
    SG,
    /** The N-level subgoal graph. */
    N_SG,
    /** A contraction hierarchy on the subgoal graph. */
    CH_SG,
    /** {@link #CH_SG} with straight refinement: small, and fast on most grids. */
    CH_SG_R,
    /** {@link #RCH} on the subgoal graph: the smallest. */
    RCH_SG,
    /** A hierarchy on a decomposition into convex parts, whose queries stay inside the smallest that holds both ends. */
    CONVEX,
    /** Customizable: {@link IndexBuilder#customizing} gives it new weights far faster than a build. */
    CCH;

    /** Returns the name that the command line and the file use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
