package dev.cairn.builder;

/** An index kind as a choice for each stage of the build. */
record Recipe(Base base, Contraction contraction, Unpacking unpacking) {
    /** What gets contracted on a grid. A graph is contracted as it stands. */
    enum Base {
        CELLS,
        /** Falls back to cells where steps have costs or may cut corners. */
        CORNERS,
        SUBGOALS
    }

    enum Contraction {
        /** Every node, in either {@link NodeOrder}. */
        FULL,
        SUBGOALS_LAST,
        CONVEX,
        CUSTOMIZABLE,
        REACHABLE,
        HEAVY,
        NONE
    }

    /** How an edge turns back into steps. */
    enum Unpacking {
        TABLE,
        /** A table with a path for each variant of each classifier. */
        FEWEST_TURNS,
        /** A table in which reachable shortcuts are freespace paths. */
        STRAIGHTENED,
        MIDPOINTS,
        /** Nothing is stored, since every edge is reachable. */
        FREESPACE
    }

    static Recipe of(IndexKind kind) {
        return switch (kind) {
            case TURNS -> new Recipe(Base.CORNERS, Contraction.FULL, Unpacking.FEWEST_TURNS);
            case TURNS_CELLS -> new Recipe(Base.CELLS, Contraction.FULL, Unpacking.FEWEST_TURNS);
            case CH -> new Recipe(Base.CELLS, Contraction.FULL, Unpacking.TABLE);
            case CH_M -> new Recipe(Base.CELLS, Contraction.FULL, Unpacking.MIDPOINTS);
            case CH_R -> new Recipe(Base.CELLS, Contraction.FULL, Unpacking.STRAIGHTENED);
            case CH_SL -> new Recipe(Base.CELLS, Contraction.SUBGOALS_LAST, Unpacking.TABLE);
            case RCH -> new Recipe(Base.CELLS, Contraction.REACHABLE, Unpacking.FREESPACE);
            case SG -> new Recipe(Base.SUBGOALS, Contraction.NONE, Unpacking.FREESPACE);
            case N_SG -> new Recipe(Base.SUBGOALS, Contraction.HEAVY, Unpacking.FREESPACE);
            case CH_SG -> new Recipe(Base.SUBGOALS, Contraction.FULL, Unpacking.TABLE);
            case CH_SG_R -> new Recipe(Base.SUBGOALS, Contraction.FULL, Unpacking.STRAIGHTENED);
            case RCH_SG -> new Recipe(Base.SUBGOALS, Contraction.REACHABLE, Unpacking.FREESPACE);
            case CONVEX -> new Recipe(Base.CELLS, Contraction.CONVEX, Unpacking.TABLE);
            case CCH -> new Recipe(Base.CELLS, Contraction.CUSTOMIZABLE, Unpacking.MIDPOINTS);
        };
    }

    boolean keepsTurns() {
        return unpacking == Unpacking.FEWEST_TURNS;
    }

    /** Whether it rests on freespace paths being shortest, and on corners being where shortest paths bend. */
    boolean needsPlainGrid() {
        boolean isGeneral = contraction == Contraction.FULL || contraction == Contraction.CUSTOMIZABLE;
        return base == Base.SUBGOALS || !isGeneral || unpacking == Unpacking.STRAIGHTENED;
    }

    boolean takesGraphs() {
        return !needsPlainGrid() && !keepsTurns();
    }

    boolean takesLabels() {
        return contraction == Contraction.FULL || contraction == Contraction.SUBGOALS_LAST;
    }

    boolean takes(NodeOrder order) {
        return switch (contraction) {
            case FULL -> true;
            case CUSTOMIZABLE -> order == NodeOrder.DISSECTION;
            case CONVEX -> false;
            default -> order == NodeOrder.GREEDY;
        };
    }

    boolean takesBoxes() {
        return base == Base.CELLS && takesLabels() && !keepsTurns();
    }
}
