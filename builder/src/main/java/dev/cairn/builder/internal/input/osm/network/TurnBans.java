package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Sequences of directed roads that must not be travelled: those of turn restrictions, those through a barrier, and
 * turning round where one road merely goes on as another. As in Aho and Corasick's automaton, a state is the longest
 * end of the way so far that begins such a sequence.
 */
final class TurnBans implements Junctions.Automaton {
    private final DirectedRoads roads;
    private final Set<IntList> banned = new HashSet<>();
    private final List<IntList> beginnings = new ArrayList<>(List.of(IntList.of()));
    private final Map<IntList, Integer> states = new HashMap<>();

    TurnBans(DirectedRoads roads) {
        this.roads = roads;
    }

    /** Bans a sequence, or with {@code isOnly} every way of leaving it early. */
    void restrict(List<IntList> sequences, boolean isOnly) {
        if (!isOnly) {
            sequences.forEach(this::ban);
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

    void closeBarriers() {
        roads.all()
                .filter(directed -> roads.access(roads.head(directed)) == Access.CLOSED)
                .forEach(directed -> onwards(directed).forEach(next -> ban(IntList.of(directed, next))));
    }

    /** Comes last, since one who may not go on, or only as local traffic, has to turn round. */
    void banTurningRoundAtSplits() {
        roads.all().forEach(directed -> {
            int[] onwards = onwards(directed).toArray();
            if (onwards.length == 1
                    && roads.isOpen(onwards[0])
                    && (roads.isLocal(directed) || !roads.isLocal(onwards[0]))
                    && !banned.contains(IntList.of(directed, onwards[0]))) ban(IntList.of(directed, directed ^ 1));
        });
    }

    private IntStream onwards(int directed) {
        return IntStream.of(roads.leaving(roads.head(directed))).filter(next -> next != (directed ^ 1));
    }

    private void ban(IntList sequence) {
        if (!sequence.intStream().allMatch(roads::isOpen)) return;
        banned.add(sequence);
        for (int length = 1; length < sequence.size(); length++) {
            states.computeIfAbsent(new IntArrayList(sequence.subList(0, length)), beginning -> {
                beginnings.add(beginning);
                return beginnings.size() - 1;
            });
        }
    }

    @Override
    public int after(int state, int directed) {
        IntList way = followedBy(beginnings.get(state), directed);
        int next = 0;
        for (int first = way.size() - 1; first >= 0; first--) {
            IntList end = way.subList(first, way.size());
            if (banned.contains(end)) return BANNED;
            next = states.getOrDefault(end, next);
        }
        return next;
    }

    static IntList followedBy(IntList sequence, int directed) {
        IntList longer = new IntArrayList(sequence);
        longer.add(directed);
        return longer;
    }
}
