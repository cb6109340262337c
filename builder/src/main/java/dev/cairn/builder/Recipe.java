package dev.cairn.builder;

/** An index kind as a choice for each stage of the build. */
record Recipe(Base base, Unpacking unpacking) {
    /** What gets contracted on a grid. A graph is contracted as it stands. */
    enum Base {
        CELLS,
        /** Falls back to cells where steps have costs or may cut corners. */
        CORNERS
    }

    /** How an edge turns back into steps. */
    enum Unpacking {
        TABLE,
        /** A table with a path for each variant of each classifier. */
        FEWEST_TURNS
    }

    static Recipe of(IndexKind kind) {
        return switch (kind) {
            case TURNS -> new Recipe(Base.CORNERS, Unpacking.FEWEST_TURNS);
            case TURNS_CELLS -> new Recipe(Base.CELLS, Unpacking.FEWEST_TURNS);
            case CH -> new Recipe(Base.CELLS, Unpacking.TABLE);
        };
    }

    boolean keepsTurns() {
        return unpacking == Unpacking.FEWEST_TURNS;
    }

    boolean takesGraphs() {
        return base == Base.CELLS && !keepsTurns();
    }
}
