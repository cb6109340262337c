package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Sequences of directed roads that must not be travelled: those of turn restrictions, those through a barrier, and
 * turning round where one road merely goes on as another. As in Aho and Corasick's automaton, a state is the longest
 * end of the way so far that begins such a sequence.
 */
final class TurnBans implements Junctions.Automaton {
    private static final int UNKNOWN = -1;

    private final DirectedRoads roads;
    /** The trie of the sequences: a state's child by the two packed together, or 0. */
    private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();

    /** By state, its key among those, and once it is known its {@link #fallback}. */
    private final LongArrayList keys = LongArrayList.of(0);

    private final IntArrayList fallbacks = IntArrayList.of(0);

    /** The states that are whole sequences. */
    private final BitSet banned = new BitSet();

    /** The directed roads that are in any sequence, which spares most a look into the trie. */
    private final BitSet involved = new BitSet();

    TurnBans(DirectedRoads roads) {
        this.roads = roads;
    }

    /** Bans the sequences of a restriction, or with {@code isOnly} every way of leaving them early. */
    void restrict(List<IntList> sequences, boolean isOnly) {
        if (!isOnly) {
            sequences.forEach(this::ban);
            sequences.forEach(this::banShuttling);
            return;
        }
        Set<IntList> allowed = new HashSet<>();
        for (IntList sequence : sequences) {
            for (int length = 2; length <= sequence.size(); length++)
                allowed.add(new IntArrayList(sequence.subList(0, length)));
        }
        for (IntList sequence : sequences) {
            for (int length = 1; length < sequence.size(); length++) {
                for (int directed : roads.leaving(roads.head(sequence.getInt(length - 1)))) {
                    IntList branch = followedBy(sequence.subList(0, length), directed);
                    if (!allowed.contains(branch)) ban(branch);
                }
            }
        }
    }

    /** Turning round twice among the middle roads of a banned sequence would leave a traveller where it was, with the ban forgotten. */
    private void banShuttling(IntList sequence) {
        for (int farthest = 1; farthest < sequence.size() - 1; farthest++) {
            IntList way = sequence.subList(0, farthest + 1);
            for (int back = farthest; back > 0 && roads.isOpen(sequence.getInt(back) ^ 1); back--) {
                way = followedBy(way, sequence.getInt(back) ^ 1);
                ban(followedBy(way, sequence.getInt(back)));
            }
        }
    }

    void closeBarriers() {
        for (int directed = 0; directed < roads.count(); directed++) {
            if (roads.access(roads.head(directed)) != Access.CLOSED) continue;
            for (int next : roads.leaving(roads.head(directed))) {
                if (next != (directed ^ 1)) ban(IntList.of(directed, next));
            }
        }
    }

    /** Comes last, since one who may not go on, or only as local traffic, has to turn round. */
    void banTurningRoundAtSplits() {
        for (int junction = 0; junction < roads.junctions(); junction++) {
            int[] leaving = roads.leaving(junction);
            if (leaving.length != 2) continue;
            banTurningRound(leaving[0] ^ 1, leaving[1]);
            banTurningRound(leaving[1] ^ 1, leaving[0]);
        }
    }

    private void banTurningRound(int directed, int onward) {
        int arrived = child(0, directed);
        boolean mayGoOn = roads.isOpen(onward) && (arrived == 0 || !banned.get(child(arrived, onward)));
        if (mayGoOn && (roads.isLocal(directed) || !roads.isLocal(onward))) ban(IntList.of(directed, directed ^ 1));
    }

    void ban(IntList sequence) {
        for (int i = 0; i < sequence.size(); i++) {
            if (!roads.isOpen(sequence.getInt(i))) return;
        }
        int state = 0;
        for (int i = 0; i < sequence.size(); i++) {
            long key = key(state, sequence.getInt(i));
            involved.set(sequence.getInt(i));
            if (children.putIfAbsent(key, keys.size()) == 0) {
                keys.add(key);
                fallbacks.add(UNKNOWN);
            }
            state = children.get(key);
        }
        banned.set(state);
    }

    private static long key(int state, int directed) {
        return (long) state << Integer.SIZE | directed;
    }

    private int child(int state, int directed) {
        return involved.get(directed) ? children.get(key(state, directed)) : 0;
    }

    /** No ban may be added after this is first asked. */
    @Override
    public int after(int state, int directed) {
        int longest = 0;
        for (int end = state; ; end = fallback(end)) {
            int next = child(end, directed);
            if (banned.get(next)) return BANNED;
            if (longest == 0) longest = next;
            if (end == 0) return longest;
        }
    }

    /** The state of the longest end of a state's sequence that is shorter than all of it. */
    private int fallback(int state) {
        if (fallbacks.getInt(state) == UNKNOWN) {
            int found = 0;
            for (int end = (int) (keys.getLong(state) >>> Integer.SIZE); end != 0 && found == 0; ) {
                end = fallback(end);
                found = child(end, (int) keys.getLong(state));
            }
            fallbacks.set(state, found);
        }
        return fallbacks.getInt(state);
    }

    static IntList followedBy(IntList sequence, int directed) {
        IntList longer = new IntArrayList(sequence);
        longer.add(directed);
        return longer;
    }
}
