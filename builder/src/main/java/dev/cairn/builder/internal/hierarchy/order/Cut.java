package dev.cairn.builder.internal.hierarchy.order;

/** Nodes of a {@link Part} that separate it, and how many are left on the smaller side. */
record Cut(int[] separator, int smallerSide) {
    static final Cut NONE = new Cut(new int[0], 0);

    /** This one wins a tie. */
    Cut better(Cut other) {
        return other.expansion() < expansion() ? other : this;
    }

    /** Lower is better: the separator's nodes for each node that it splits off. */
    double expansion() {
        return smallerSide == 0 ? Double.POSITIVE_INFINITY : (double) separator.length / smallerSide;
    }
}
