package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.ScanLines;

/**
 * How one of the {@link Branches} is packed. A <em>branch</em> is a position on a {@linkplain ScanLines scan line}
 * where a ray ends on a jump point, or from which a side ray reaches one after some steps. Branches sort by their
 * position.
 *
 * <pre>
 *  +----------+-------+------+------+
 *  | position | steps | form | node |
 *  +----------+-------+------+------+
 * </pre>
 */
public record BranchLayout(int nodeBits, int stepBits) {
    public static BranchLayout of(int nodes, GridShape shape) {
        return new BranchLayout(Edges.keyBits(nodes), Edges.keyBits(shape.longestSide() - 1));
    }

    public boolean fitsInALong() {
        return 2 * stepBits + Seeds.FORM_BITS + nodeBits < Long.SIZE - 1;
    }

    /** The form is that of the {@linkplain Seeds#form leg}. */
    public long pack(int position, int steps, int form, int node) {
        return least(position) | ((long) steps << Seeds.FORM_BITS | form) << nodeBits | node;
    }

    /** No branch at a position is less. */
    public long least(int position) {
        return (long) position << stepBits + Seeds.FORM_BITS + nodeBits;
    }

    public int position(long branch) {
        return (int) (branch >>> stepBits + Seeds.FORM_BITS + nodeBits);
    }

    int steps(long branch) {
        return (int) (branch >>> Seeds.FORM_BITS + nodeBits) & (1 << stepBits) - 1;
    }

    int form(long branch) {
        return (int) (branch >>> nodeBits) & (1 << Seeds.FORM_BITS) - 1;
    }

    int node(long branch) {
        return (int) branch & (1 << nodeBits) - 1;
    }
}
