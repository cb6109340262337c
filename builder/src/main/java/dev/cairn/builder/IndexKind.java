package dev.cairn.builder;

import dev.cairn.builder.internal.pipeline.Recipe;
import dev.cairn.builder.internal.pipeline.Recipe.Base;
import dev.cairn.builder.internal.pipeline.Recipe.Contraction;
import dev.cairn.builder.internal.pipeline.Recipe.Unpacking;
import java.util.Locale;

/**
 * What an index holds, and so what it guarantees and how it trades speed for size.
 *
 * <p>Most programs keep the default, which is {@link #TURNS} for a grid and {@link #CH} for a graph. {@link #CH_SG_R}
 * and {@link #RCH_SG} give smaller files where turns do not matter, and {@link #CCH} takes new weights fastest. The
 * others are for research: they are the variants that the papers compare.
 *
 * @since 0.1
 */
public enum IndexKind {
    /** Shortest paths with the fewest turns. The default for grids. */
    TURNS(Base.CORNERS, Contraction.DISSECTION, Unpacking.FEWEST_TURNS),
    /** For research: the answers of {@link #TURNS} from a hierarchy on every cell, which is slower and larger. */
    TURNS_CELLS(Base.CELLS, Contraction.DISSECTION, Unpacking.FEWEST_TURNS),
    /** A plain contraction hierarchy. The default for graphs. */
    CH(Base.CELLS, Contraction.DISSECTION, Unpacking.TABLE),
    /** For research: {@link #CH} that unpacks by midpoints: smaller, with slower paths. */
    CH_M(Base.CELLS, Contraction.DISSECTION, Unpacking.MIDPOINTS),
    /** For research: {@link #CH} whose freespace-reachable shortcuts are refined straight. */
    CH_R(Base.CELLS, Contraction.DISSECTION, Unpacking.STRAIGHTENED),
    /** For research: {@link #CH} that contracts subgoals last. */
    CH_SL(Base.CELLS, Contraction.SUBGOALS_LAST, Unpacking.TABLE),
    /** For research: only reachable shortcuts, so no weights or paths are stored. A core stays uncontracted. */
    RCH(Base.CELLS, Contraction.REACHABLE, Unpacking.FREESPACE),
    /** For research: the subgoal graph, with no hierarchy. */
    SG(Base.SUBGOALS, Contraction.NONE, Unpacking.FREESPACE),
    /** For research: the N-level subgoal graph. */
    N_SG(Base.SUBGOALS, Contraction.HEAVY, Unpacking.FREESPACE),
    /** For research: a contraction hierarchy on the subgoal graph. */
    CH_SG(Base.SUBGOALS, Contraction.DISSECTION, Unpacking.TABLE),
    /** {@link #CH_SG} with straight refinement: small, and fast on most grids. */
    CH_SG_R(Base.SUBGOALS, Contraction.DISSECTION, Unpacking.STRAIGHTENED),
    /** {@link #RCH} on the subgoal graph: the smallest. */
    RCH_SG(Base.SUBGOALS, Contraction.REACHABLE, Unpacking.FREESPACE),
    /**
     * For research: a hierarchy on a decomposition into convex parts, whose queries stay inside the smallest that holds
     * both ends.
     */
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
