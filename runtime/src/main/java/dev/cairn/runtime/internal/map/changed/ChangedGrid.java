package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import dev.cairn.runtime.internal.map.rules.Footprint;
import java.nio.ByteBuffer;

/**
 * The state of an overlay on a grid. It keeps each change as the user gave it, applies the build's {@link AgentShape},
 * and passes the outcome on to the {@link ChangedCells} that queries read. With a radius, a margin or a footprint, a new wall changes the places round it, and any other change works out a whole window of cells anew.
 */
public final class ChangedGrid extends ChangedInput {

    private final BuiltGrid built;
    private final ChangedCells cells;

    public ChangedGrid(BuiltGrid built) {
        this(new ChangedCells(built));
    }

    private ChangedGrid(ChangedCells cells) {
        super(cells.built().shape(), cells.built()::inputCost);
        this.cells = cells;
        built = cells.built();
    }

    public ChangedCells cells() {
        return cells;
    }

    @Override
    void fill(Area area, int cost) {
        boolean keepsWalls =
                area.width() * area.height() == 1 && (cost(area.left(), area.top()) == BLOCKED) == (cost == BLOCKED);
        if (keepsWalls && cost == BLOCKED) return;
        super.fill(area, cost);
        if (built.agent().fitsOneCell(built.pose())) cells.set(area, (x, y) -> cost);
        else if (cost == BLOCKED) cells.set(touching(area), built.agent().afterBlocking(area, built.pose(), cells));
        else if (built.agent().changesCosts(built.pose()) || !keepsWalls) applyBodyAround(area);
        else cells.set(area, (x, y) -> cells.cost(x, y) == BLOCKED ? BLOCKED : cost);
    }

    /** Works out anew the places where an agent would touch an area, from a window that holds all that it covers there. */
    private void applyBodyAround(Area area) {
        Footprint footprint = built.agent().footprint();
        Area touching = touching(area);
        Area window = touching.grown(
                reach(), reach(), reach() + footprint.width() - 1, reach() + footprint.height() - 1, shape);
        int columns = window.width();
        byte[] input = new byte[columns * window.height()];
        for (int row = 0, at = 0; row < window.height(); row++) {
            for (int column = 0; column < columns; column++)
                input[at++] = (byte) cost(window.left() + column, window.top() + row);
        }
        ByteBuffer travelled = ByteBuffer.allocate(input.length);
        built.agent()
                .apply(
                        (column, row) -> input[row * columns + column] & 0xFF,
                        built.pose(),
                        columns,
                        window.height(),
                        travelled);
        cells.set(touching, (x, y) -> travelled.get((y - window.top()) * columns + x - window.left()) & 0xFF);
    }

    private Area touching(Area area) {
        Footprint footprint = built.agent().footprint();
        return area.grown(reach() + footprint.width() - 1, reach() + footprint.height() - 1, reach(), reach(), shape);
    }

    /** In whole cells. */
    private int reach() {
        return (int) Math.min(built.agent().reach(built.pose()), shape.longestSide());
    }

    @Override
    public ChangedGrid copy() {
        ChangedGrid copy = new ChangedGrid(new ChangedCells(cells));
        given.forEachInt(copy.given::put);
        return copy;
    }
}
