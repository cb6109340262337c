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
 * Sequences of lanes that must not be travelled: those of restrictions, those through a barrier, and turning round where
 * one road merely goes on as another. As in Aho and Corasick's automaton, a traveller remembers the longest end of the
 * way so far that begins such a sequence.
 */
final class TurnBans implements Junctions.Memory {
    private final RoadLanes lanes;
    private final Set<IntList> banned = new HashSet<>();
    private final List<IntList> beginnings = new ArrayList<>(List.of(IntList.of()));
    private final Map<IntList, Integer> memories = new HashMap<>();

    TurnBans(RoadLanes lanes) {
        this.lanes = lanes;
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
                for (int lane : lanes.leaving(lanes.head(sequence.getInt(length - 1)))) {
                    IntList branch = followedBy(sequence.subList(0, length), lane);
                    if (!allowed.contains(branch)) ban(branch);
                }
            }
        }
    }

    void closeBarriers() {
        lanes.all()
                .filter(lane -> lanes.access(lanes.head(lane)) == Access.CLOSED)
                .forEach(lane -> onwards(lane).forEach(next -> ban(IntList.of(lane, next))));
    }

    /** Comes last, since one who may not go on, or only as local traffic, has to turn round. */
    void banTurningRoundAtSplits() {
        lanes.all().forEach(lane -> {
            int[] onwards = onwards(lane).toArray();
            if (onwards.length == 1
                    && lanes.isOpen(onwards[0])
                    && (lanes.isLocal(lane) || !lanes.isLocal(onwards[0]))
                    && !banned.contains(IntList.of(lane, onwards[0]))) ban(IntList.of(lane, lane ^ 1));
        });
    }

    private IntStream onwards(int lane) {
        return IntStream.of(lanes.leaving(lanes.head(lane))).filter(next -> next != (lane ^ 1));
    }

    private void ban(IntList sequence) {
        if (!sequence.intStream().allMatch(lanes::isOpen)) return;
        banned.add(sequence);
        for (int length = 1; length < sequence.size(); length++) {
            memories.computeIfAbsent(new IntArrayList(sequence.subList(0, length)), beginning -> {
                beginnings.add(beginning);
                return beginnings.size() - 1;
            });
        }
    }

    @Override
    public int after(int memory, int lane) {
        IntList way = followedBy(beginnings.get(memory), lane);
        int next = 0;
        for (int first = way.size() - 1; first >= 0; first--) {
            IntList end = way.subList(first, way.size());
            if (banned.contains(end)) return BANNED;
            next = memories.getOrDefault(end, next);
        }
        return next;
    }

    static IntList followedBy(IntList sequence, int lane) {
        IntList longer = new IntArrayList(sequence);
        longer.add(lane);
        return longer;
    }
}
