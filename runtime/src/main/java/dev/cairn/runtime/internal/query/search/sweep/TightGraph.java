package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.search.Estimate;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The nodes and edges of one climb that lie on shortest paths: those from which a peak is reached
 * without slack. They are a tiny part of the climb, and the only part where turns are counted.
 *
 * <p>It is found by reading the {@link Trail} backwards. Its <em>members</em> are numbered from the
 * top down, so the head of a <em>link</em> comes before its tail.
 */
final class TightGraph {
    private static final long UNWANTED = -1;

    private final Climb climb;
    private final Trail trail;
    private final Edges edges;

    private final Nodes nodes;
    private final Estimate estimate;

    /** By depth, for the members among the ancestors of the visit being read: their weight. */
    private final long[] wanted;

    private final int[] memberAtDepth;

    private final IntArrayList peaks = new IntArrayList();
    private final IntArrayList peakMembers = new IntArrayList();
    private final IntArrayList visits = new IntArrayList();
    private final IntArrayList firstLinks = new IntArrayList();
    private final IntArrayList linkEdges = new IntArrayList();
    private final IntArrayList linkHeads = new IntArrayList();

    /** No member that still needs a link weighs more. */
    private long heaviest;

    TightGraph(Climb climb, Edges edges, Nodes nodes, Estimate estimate, int treeHeight) {
        this.nodes = nodes;
        this.estimate = estimate;
        this.climb = climb;
        this.trail = climb.trail();
        this.edges = edges;
        wanted = new long[treeHeight];
        memberAtDepth = new int[treeHeight];
        Arrays.fill(wanted, UNWANTED);
    }

    /** Forgets the last graph. It must be called before the climb starts again. */
    void clear() {
        for (int member = 0; member < size(); member++) wanted[trail.depth(visits.getInt(member))] = UNWANTED;
        visits.clear();
        firstLinks.clear();
        linkEdges.clear();
        linkHeads.clear();
        peakMembers.clear();
        clearPeaks();
    }

    void clearPeaks() {
        peaks.clear();
    }

    /** Makes the climb's current node a peak: one where a shortest path turns from up to down. */
    void addPeak() {
        peaks.pushInt(trail.size() - 1);
    }

    /** Finds the members. Without {@code all}, only enough of them for one path to each peak. */
    void collect(boolean all) {
        heaviest = 0;
        for (int visit = peaks.getInt(peaks.size() - 1); visit >= 0; visit--) {
            boolean isPeak = !peaks.isEmpty() && peaks.getInt(peaks.size() - 1) == visit;
            // The depth may still be that of a member in a later branch.
            wanted[trail.depth(visit)] = UNWANTED;
            if (isPeak || (trail.weight(visit) < heaviest && trail.wasRelaxed(visit) && mayReachPeak(visit)))
                examine(visit, isPeak, all);
        }
        firstLinks.pushInt(linkEdges.size());
    }

    /** The estimate rules out most visits far more cheaply than their edges would. */
    private boolean mayReachPeak(int visit) {
        if (estimate == Estimate.NONE) return true;
        int place = nodes.place(trail.node(visit));
        for (int i = 0; i < peakCount(); i++) {
            if (trail.weight(visit) + estimate.between(place, nodes.place(node(peak(i)))) <= weight(peak(i)))
                return true;
        }
        return false;
    }

    private void examine(int visit, boolean isPeak, boolean all) {
        int node = trail.node(visit);
        long weight = trail.weight(visit);
        int firstLink = linkEdges.size();
        int end = edges.first(node + 1);
        // One path needs only the edge to its last member.
        int first =
                all || isPeak ? edges.first(node) : edges.firstAtOrAbove(node, trail.depth(visits.getInt(size() - 1)));
        for (int edge = first; edge < (all ? end : Math.min(end, first + 1)); edge++) {
            long record = edges.record(edge);
            int depth = edges.headDepth(record);
            if (wanted[depth] == weight + edges.weight(edge, record)) {
                linkEdges.pushInt(edge);
                linkHeads.pushInt(memberAtDepth[depth]);
                if (!all) wanted[depth] = UNWANTED;
            }
        }

        if (!isPeak && linkEdges.size() == firstLink) return;
        if (isPeak) {
            peaks.popInt();
            peakMembers.pushInt(size());
        }
        wanted[trail.depth(visit)] = weight;
        heaviest = all ? Math.max(heaviest, weight) : weight;
        memberAtDepth[trail.depth(visit)] = size();
        visits.pushInt(visit);
        firstLinks.pushInt(firstLink);
    }

    int size() {
        return visits.size();
    }

    int peakCount() {
        return peakMembers.size();
    }

    /** The member at a peak. Both ends of a query number their peaks alike. */
    int peak(int index) {
        return peakMembers.getInt(index);
    }

    int node(int member) {
        return trail.node(visits.getInt(member));
    }

    long weight(int member) {
        return trail.weight(visits.getInt(member));
    }

    /** The {@code i}th seed on a member, tight or not, or -1 if it has no more. */
    int seed(int member, int i) {
        return climb.queue().seedOn(node(member), trail.firstSeed(visits.getInt(member)) + i);
    }

    /** A member's links run from here to the next member's first. */
    int firstLink(int member) {
        return firstLinks.getInt(member);
    }

    int edge(int link) {
        return linkEdges.getInt(link);
    }

    int head(int link) {
        return linkHeads.getInt(link);
    }
}
