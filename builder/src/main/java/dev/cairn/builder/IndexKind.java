package dev.cairn.builder;

import dev.cairn.builder.internal.pipeline.Recipe;
import dev.cairn.builder.internal.pipeline.Recipe.Base;
import dev.cairn.builder.internal.pipeline.Recipe.Contraction;
import dev.cairn.builder.internal.pipeline.Recipe.Unpacking;
import java.util.Locale;

/** What an index holds, and so what it guarantees and how it trades speed for size. */
public enum IndexKind {
    /** Shortest paths with the fewest turns. The default for grids. */
    TURNS(Base.CORNERS, Contraction.DISSECTION, Unpacking.FEWEST_TURNS),
    /** The same answers from a hierarchy on every cell, which is slower and larger. */
    TURNS_CELLS(Base.CELLS, Contraction.DISSECTION, Unpacking.FEWEST_TURNS),
    /** A plain contraction hierarchy. The default for graphs. */
    CH(Base.CELLS, Contraction.DISSECTION, Unpacking.TABLE),
    /** {@link #CH} that unpacks by midpoints: smaller, with slower paths. */
    CH_M(Base.CELLS, Contraction.DISSECTION, Unpacking.MIDPOINTS),
    /** {@link #CH} whose freespace-reachable shortcuts are refined straight. */
    CH_R(Base.CELLS, Contraction.DISSECTION, Unpacking.STRAIGHTENED),
    /** {@link #CH} that contracts subgoals last. */
    CH_SL(Base.CELLS, Contraction.SUBGOALS_LAST, Unpacking.TABLE),
    /** Only reachable shortcuts, so no weights or paths are stored. A core stays uncontracted. */
    RCH(Base.CELLS, Contraction.REACHABLE, Unpacking.FREESPACE),
    /** The subgoal graph, with no hierarchy. */
    SG(Base.SUBGOALS, Contraction.NONE, Unpacking.FREESPACE),
    /** The N-level subgoal graph. */
    N_SG(Base.SUBGOALS, Contraction.HEAVY, Unpacking.FREESPACE),
    /** A contraction hierarchy on the subgoal graph. */
    CH_SG(Base.SUBGOALS, Contraction.DISSECTION, Unpacking.TABLE),
    /** {@link #CH_SG} with straight refinement: small, and fast on most grids. */
    CH_SG_R(Base.SUBGOALS, Contraction.DISSECTION, Unpacking.STRAIGHTENED),
    /** {@link #RCH} on the subgoal graph: the smallest. */
    RCH_SG(Base.SUBGOALS, Contraction.REACHABLE, Unpacking.FREESPACE),
    /** A hierarchy on a decomposition into convex parts, whose queries stay inside the smallest that holds both ends. */
    CONVEX(Base.CELLS, Contraction.CONVEX, Unpacking.TABLE),
    /** Customizable: customizing gives it new weights far faster than a build. */
    CCH(Base.CELLS, Contraction.CUSTOMIZABLE, Unpacking.MIDPOINTS);

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of enums.
    private final Recipe recipe;

    IndexKind(Base base, Contraction contraction, Unpacking unpacking) {
        recipe = new Recipe(base, contraction, unpacking);
    }

    Recipe recipe() {
        return recipe;
    }

    /** {@return the name in lower case, as files and users write it} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
