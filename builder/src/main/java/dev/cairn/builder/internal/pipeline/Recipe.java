package dev.cairn.builder.internal.pipeline;

/** An index kind as a choice for each stage of the build. */
public record Recipe(Base base, Contraction contraction, Unpacking unpacking) {
    /** What gets contracted on a grid. A graph is contracted as it stands. */
    public enum Base {
        CELLS,
        /** Or cells, where most of them would be nodes anyway. */
        CORNERS,
        SUBGOALS
    }

    public enum Contraction {
        DISSECTION,
        GREEDY,
        SUBGOALS_LAST,
        CONVEX,
        CUSTOMIZABLE,
        REACHABLE,
        HEAVY,
        NONE
    }

    /** How an edge turns back into steps. */
    public enum Unpacking {
        TABLE,
        /** A table with a path for each variant of each classifier. */
        FEWEST_TURNS,
        /** A table in which reachable shortcuts are freespace paths. */
        STRAIGHTENED,
        MIDPOINTS,
        /** Nothing is stored, since every edge is reachable. */
        FREESPACE
    }

    public boolean keepsTurns() {
        return unpacking == Unpacking.FEWEST_TURNS;
    }

    /** Whether it rests on freespace paths being shortest, and on corners being where shortest paths bend. */
    public boolean needsPlainGrid() {
        boolean isGeneral = contractsAll() || contraction == Contraction.CUSTOMIZABLE;
        return base == Base.SUBGOALS || !isGeneral || unpacking == Unpacking.STRAIGHTENED;
    }

    public boolean takesGraphs() {
        return !needsPlainGrid() && !keepsTurns();
    }

    public boolean takesLabels() {
        return contractsAll() || contraction == Contraction.SUBGOALS_LAST;
    }

    /** The same with every node contracted in the greedy order, if it had the choice. */
    public Recipe greedy() {
        return contraction == Contraction.DISSECTION ? new Recipe(base, Contraction.GREEDY, unpacking) : this;
    }

    public boolean isDissected() {
        return contraction == Contraction.DISSECTION || contraction == Contraction.CUSTOMIZABLE;
    }

    public boolean isGreedy() {
        return !isDissected() && contraction != Contraction.CONVEX;
    }

    private boolean contractsAll() {
        return contraction == Contraction.DISSECTION || contraction == Contraction.GREEDY;
    }

    public boolean takesBoxes() {
        return base == Base.CELLS && takesLabels() && !keepsTurns();
    }
}
