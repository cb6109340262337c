package dev.cairn.runtime.internal.map.rules;

/** The costs of a grid's cells. */
public interface CostMap {
    int BLOCKED = 0;

    /** From 1 to 255, or {@link #BLOCKED}, as every cell outside is. */
    int cost(int x, int y);
}
