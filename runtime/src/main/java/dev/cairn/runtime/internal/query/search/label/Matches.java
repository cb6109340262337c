package dev.cairn.runtime.internal.query.search.label;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import dev.cairn.runtime.internal.query.search.sweep.Ascent;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The entries at one end of a {@link LabelScan} that lie on a shortest path. Each is a way from the end over an access
 * node to a hub, and this tells its turns and its hops.
 */
final class Matches {
    private final Side side;
    private final Labels labels;
    private final AccessNodes access;
    private final @Nullable Ascent ascent;
    private final @Nullable Column turns;
    private final Places places;
    private final TurnMeasure measure;
    private final IntArrayList accesses = new IntArrayList();
    private final IntArrayList entries = new IntArrayList();
    private final IntArrayList hubs = new IntArrayList();

    /** The sweep's visits at the access nodes that have a match. */
    private final IntArrayList apexes = new IntArrayList();

    /** By match, the position of its access node in that list. It means nothing for a seed. */
    private final IntArrayList apexOfMatch = new IntArrayList();

    private Seeds seeds = new Seeds();

    Matches(IndexFile file, Side side, Places places, Labels labels, AccessNodes access, @Nullable Ascent ascent) {
        this.side = side;
        this.labels = labels;
        this.access = access;
        this.ascent = ascent;
        turns = file.find(side.of(Section.UP_LABEL_TURNS));
        this.places = places;
        measure = places.turnMeasure();
    }

    void clear() {
        accesses.clear();
        entries.clear();
        hubs.clear();
        apexes.clear();
        apexOfMatch.clear();
    }

    /** Matches must come in the order of their access nodes. Where turns do not count, the first is enough. */
    void add(int accessNode, int entry, int hub) {
        if (turns == null && size() > 0) return;
        if (!access.isSeed(accessNode) && (size() == 0 || accesses.getInt(size() - 1) != accessNode))
            apexes.pushInt(access.visit(accessNode));
        apexOfMatch.pushInt(apexes.size() - 1);
        accesses.pushInt(accessNode);
        entries.pushInt(entry);
        hubs.pushInt(hub);
    }

    /** Finds the paths from the end's seeds to the access nodes. Call it after the last {@link #add}. */
    void findPaths(Seeds ofEnd) {
        seeds = ofEnd;
        if (!apexes.isEmpty()) requireNonNull(ascent).findPathsTo(apexes);
    }

    int size() {
        return entries.size();
    }

    int hub(int match) {
        return hubs.getInt(match);
    }

    /** Writes, for each axis, the half turns of going along a match to its hub, and on along the axis. */
    void halfTurns(int match, long[] byAxis) {
        if (turns == null) {
            Arrays.fill(byAxis, 0);
        } else if (endsAtAccessNode(match)) {
            for (int axis = 0; axis < Direction.AXES; axis++) byAxis[axis] = toAccessNode(match, axis);
        } else {
            long code = turns.get(entries.getInt(match));
            int axes = (int) code % TurnPattern.ENTRIES;
            long sum = toAccessNode(match, TurnPattern.in(axes)) + code / TurnPattern.ENTRIES;
            for (int axis = 0; axis < Direction.AXES; axis++)
                byAxis[axis] = sum + measure.halfTurns(TurnPattern.out(axes), axis);
        }
    }

    private boolean endsAtAccessNode(int match) {
        return hub(match) == access.hub(accesses.getInt(match));
    }

    /** The half turns of going to a match's access node, and on along an axis. */
    private long toAccessNode(int match, int axis) {
        int accessNode = accesses.getInt(match);
        if (!access.isSeed(accessNode)) return requireNonNull(ascent).halfTurns(apexOfMatch.getInt(match), axis);
        int seed = access.seed(accessNode);
        if (seeds.place(seed) == seeds.origin()) return 0;
        long leg = places.freespace().path(seeds.origin(), seeds.place(seed), seeds.bend(seed));
        return (long) seeds.halfTurns(leg, measure) + measure.halfTurns(Freespace.lastAxis(leg), axis);
    }

    /** Adds the hops of a match that goes on from its hub along an axis, from the hub down to its seed. */
    void trace(int match, int axis, UpDownPath hops) {
        int accessNode = accesses.getInt(match);
        int entry = entries.getInt(match);
        if (access.isSeed(accessNode)) {
            labels.trace(seeds.node(access.seed(accessNode)), entry, hops);
            hops.endAt(side, access.seed(accessNode));
            return;
        }
        int onward = turns == null || endsAtAccessNode(match)
                ? axis
                : TurnPattern.in(turns.getInt(entry) & TurnPattern.ENTRIES - 1);
        labels.trace(requireNonNull(ascent).node(access.visit(accessNode)), entry, hops);
        ascent.trace(apexOfMatch.getInt(match), onward, hops);
    }
}
