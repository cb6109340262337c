package dev.cairn.bench.engines;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import java.util.BitSet;

/** A floor on which pallets move about, and the engine that routes a fleet across it. */
public sealed interface Warehouse {
    /** Blocks an area that is open on the map, or opens it again. */
    void set(Area pallet, boolean isThere);

    /** Writes the lengths source by source. */
    void lengths(int[] sources, int[] targets, double[] into);

    /** Finds a route and reads all its cells. */
    long path(int from, int to);

    /** An overlay on an index. */
    record OfCairn(Router router, Overlay pallets, Route route) implements Warehouse {
        @Override
        public void set(Area pallet, boolean isThere) {
            pallets.fill(pallet.left(), pallet.top(), pallet.width(), pallet.height(), isThere ? 0 : 1);
        }

        @Override
        public void lengths(int[] sources, int[] targets, double[] into) {
            router.distances(sources, targets, pallets, into);
        }

        @Override
        public long path(int from, int to) {
            router.route(from, to, pallets, route);
            long sum = 0;
            for (int i = 0; i < route.size(); i++) sum += route.node(i);
            return sum;
        }
    }

    /** Dijkstra's algorithm from each source, and A* for each route. */
    record Plain(CellGrid grid, GridAStar search, BitSet pallets) implements Warehouse {
        @Override
        public void set(Area pallet, boolean isThere) {
            GridShape shape = grid.shape();
            for (int y = pallet.top(); y <= pallet.bottom(); y++)
                pallets.set(shape.cell(pallet.left(), y), shape.cell(pallet.right(), y) + 1, isThere);
            search.update(pallet, (x, y) -> grid.isOpen(x, y) && !pallets.get(shape.cell(x, y)) ? 1 : CostMap.BLOCKED);
        }

        @Override
        public void lengths(int[] sources, int[] targets, double[] into) {
            for (int row = 0; row < sources.length; row++)
                search.lengths(sources[row], targets, into, row * targets.length);
        }

        @Override
        public long path(int from, int to) {
            return search.path(from, to);
        }
    }
}
