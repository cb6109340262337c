package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.search.Heuristic;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The nodes and edges of one {@link UpwardSweep} that are <em>tight</em>: they lie on a shortest path, so an apex is
 * reached from them without slack. They are a tiny part of the sweep, and the only part where turns are counted.
 *
 * <p>It is found by reading the {@link SweepLog} backwards. Its nodes, the <em>members</em>, are numbered from the top
 * down, so the head of a tight edge comes before its tail.
 */
final class TightGraph {
    private static final long UNWANTED = -1;

    private final UpwardSweep sweep;
    private final SweepLog log;
    private final Edges edges;

    private final Nodes nodes;
    private final Heuristic heuristic;

    /** By depth, for the members among the ancestors of the visit being read: their weight. */
    private final long[] wanted;

    private final int[] memberAtDepth;

    private final IntArrayList apexes = new IntArrayList();
    private final IntArrayList apexMembers = new IntArrayList();
    private final IntArrayList visits = new IntArrayList();
    private final IntArrayList firstTightEdges = new IntArrayList();
    private final IntArrayList tightEdges = new IntArrayList();
    private final IntArrayList tightHeads = new IntArrayList();

    /** No member that still needs a tight edge weighs more. */
    private long heaviest;

    TightGraph(UpwardSweep sweep, Edges edges, Nodes nodes, Heuristic heuristic, int treeHeight) {
        this.nodes = nodes;
        this.heuristic = heuristic;
        this.sweep = sweep;
        this.log = sweep.log();
        this.edges = edges;
        wanted = new long[treeHeight];
        memberAtDepth = new int[treeHeight];
        Arrays.fill(wanted, UNWANTED);
    }

    /** Forgets the last graph and its apexes. It must be called before the sweep starts again. */
    void clear() {
        for (int member = 0; member < size(); member++) wanted[log.depth(visits.getInt(member))] = UNWANTED;
        visits.clear();
        firstTightEdges.clear();
        tightEdges.clear();
        tightHeads.clear();
        apexMembers.clear();
        apexes.clear();
    }

    /** Makes a visit an apex: one where a shortest path leaves the sweep. Visits must come in their order. */
    void addApex(int visit) {
        apexes.pushInt(visit);
    }

    /** Finds the members. Without {@code all}, only enough of them for one path to each apex. */
    void collect(boolean all) {
        heaviest = 0;
        for (int visit = apexes.getInt(apexes.size() - 1); visit >= 0; visit--) {
            boolean isApex = !apexes.isEmpty() && apexes.getInt(apexes.size() - 1) == visit;
            // The depth may still be that of a member in a later branch.
            wanted[log.depth(visit)] = UNWANTED;
            if (isApex || (log.weight(visit) < heaviest && log.wasRelaxed(visit) && mayReachApex(visit)))
                examine(visit, isApex, all);
        }
        firstTightEdges.pushInt(tightEdges.size());
    }

    /** The heuristic rules out most visits far more cheaply than their edges would. */
    private boolean mayReachApex(int visit) {
        if (heuristic == Heuristic.NONE) return true;
        int place = nodes.place(log.node(visit));
        for (int i = 0; i < apexCount(); i++) {
            if (log.weight(visit) + heuristic.between(place, nodes.place(node(apex(i)))) <= weight(apex(i)))
                return true;
        }
        return false;
    }

    private void examine(int visit, boolean isApex, boolean all) {
        int node = log.node(visit);
        long weight = log.weight(visit);
        int firstTightEdge = tightEdges.size();
        // An access node was not relaxed. Its heads may be missing from the log, and their depths stand for other
        // nodes.
        int end = edges.first(log.wasRelaxed(visit) ? node + 1 : node);
        // One path needs only the edge to its last member.
        int first =
                all || isApex ? edges.first(node) : edges.firstAtOrAbove(node, log.depth(visits.getInt(size() - 1)));
        for (int edge = first; edge < (all ? end : Math.min(end, first + 1)); edge++) {
            long record = edges.record(edge);
            int depth = edges.headDepth(record);
            if (wanted[depth] == weight + edges.weight(edge, record)) {
                tightEdges.pushInt(edge);
                tightHeads.pushInt(memberAtDepth[depth]);
                if (!all) wanted[depth] = UNWANTED;
            }
        }

        if (!isApex && tightEdges.size() == firstTightEdge) return;
        if (isApex) {
            apexes.popInt();
            apexMembers.pushInt(size());
        }
        wanted[log.depth(visit)] = weight;
        heaviest = all ? Math.max(heaviest, weight) : weight;
        memberAtDepth[log.depth(visit)] = size();
        visits.pushInt(visit);
        firstTightEdges.pushInt(firstTightEdge);
    }

    int size() {
        return visits.size();
    }

    int apexCount() {
        return apexMembers.size();
    }

    /** The member at an apex. The apex that was added last is the first. */
    int apex(int index) {
        return apexMembers.getInt(index);
    }

    int node(int member) {
        return log.node(visits.getInt(member));
    }

    long weight(int member) {
        return log.weight(visits.getInt(member));
    }

    /** The {@code i}th seed on a member, tight or not, or -1 if it has no more. */
    int seed(int member, int i) {
        return sweep.queue().seedOn(node(member), log.firstSeed(visits.getInt(member)) + i);
    }

    /** A member's tight edges run from here to the next member's first. */
    int firstTightEdge(int member) {
        return firstTightEdges.getInt(member);
    }

    int edge(int tight) {
        return tightEdges.getInt(tight);
    }

    int head(int tight) {
        return tightHeads.getInt(tight);
    }
}
