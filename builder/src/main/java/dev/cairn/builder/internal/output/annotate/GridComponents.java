package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.input.map.CellGrid;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Tells which cells of a grid are joined by open ground and portals, by a union-find over the runs of open cells in its rows. */
final class GridComponents {
    private final IntArrayList firstCells = new IntArrayList();
    private final IntArrayList lastCells = new IntArrayList();
    private final IntArrayList parents = new IntArrayList();

    /** Closed steps count as open. */
    GridComponents(CellGrid grid) {
        int width = grid.shape().width();
        // A diagonal step needs an open cell beside it, so runs that only touch at a corner are not joined by that.
        for (int rowStart = 0, above = 0; rowStart < grid.shape().cells(); rowStart += width) {
            int firstOfRow = parents.size();
            addRuns(grid, rowStart, rowStart + width);
            for (int run = firstOfRow; run < parents.size() && above < firstOfRow; ) {
                if (firstCells.getInt(above) + width <= lastCells.getInt(run)
                        && firstCells.getInt(run) <= lastCells.getInt(above) + width)
                    parents.set(root(run), root(above));
                if (lastCells.getInt(above) + width < lastCells.getInt(run)) above++;
                else run++;
            }
            above = firstOfRow;
        }
        grid.portals().forEach((from, to, length) -> {
            if (grid.isOpen(from) && grid.isOpen(to)) parents.set(root(runOf(from)), root(runOf(to)));
        });
    }

    private int runOf(int cell) {
        int found = Arrays.binarySearch(lastCells.elements(), 0, lastCells.size(), cell);
        return found >= 0 ? found : ~found;
    }

    private void addRuns(CellGrid grid, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            if (!grid.isOpen(cell)) continue;
            parents.add(parents.size());
            firstCells.add(cell);
            while (cell + 1 < to && grid.isOpen(cell + 1)) cell++;
            lastCells.add(cell);
        }
    }

    private int root(int run) {
        int at = run;
        while (parents.getInt(at) != at) {
            parents.set(at, parents.getInt(parents.getInt(at)));
            at = parents.getInt(at);
        }
        return at;
    }

    /** For each of some open cells in rising order, the number of its component. Those are counted from 0. */
    int[] of(int[] cells) {
        Int2IntMap numbers = new Int2IntOpenHashMap();
        int[] components = new int[cells.length];
        for (int i = 0, run = 0; i < cells.length; i++) {
            while (lastCells.getInt(run) < cells[i]) run++;
            components[i] = numbers.computeIfAbsent(root(run), unused -> numbers.size());
        }
        return components;
    }
}
