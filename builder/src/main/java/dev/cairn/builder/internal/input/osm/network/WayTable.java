package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Signage;
import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.offheap.SampleSort;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.collect.Indexed;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways that may be travelled, off the heap: 24 bytes each, and 8 for each <em>reference</em> to a node. Equal traits
 * and streets are kept once, on the heap. Ways are first added, and after {@link #numberNodes} are read by their
 * positions in the order of their ids.
 */
public final class WayTable implements AutoCloseable {
    /** Segments are numbered by twice a point, in an int, and a reference becomes two points at most. */
    private static final int MOST_REFERENCES = 1 << 29;

    private final LongStore ids = new LongStore();
    private final IntStore firstReferences = new IntStore();
    private final IntStore traitNumbers = new IntStore();
    private final IntStore streetNumbers = new IntStore();
    private final Numbering<Way.Traits> traits = new Numbering<>();
    private final Numbering<Signage> streets = new Numbering<>();

    /** By reference: at first the node's id, and then its number among the {@link RoadNodes}. */
    private final LongStore references = new LongStore();

    /** By position, the way as it was added. Of several with one id, it has the last. */
    private final IntStore added = new IntStore();

    public WayTable() {
        firstReferences.add(0);
    }

    public void add(Way way) {
        if (references.size() + way.nodes().length > MOST_REFERENCES)
            throw new IllegalArgumentException(
                    "its roads have more than " + MOST_REFERENCES + " points; build it in parts");
        for (long node : way.nodes()) references.add(node);
        ids.add(way.id());
        firstReferences.add((int) references.size());
        traitNumbers.add(traits.numberOf(way.traits()));
        streetNumbers.add(streets.numberOf(way.signage()));
    }

    public boolean isEmpty() {
        return ids.size() == 0;
    }

    int references() {
        return (int) references.size();
    }

    int streets() {
        return streets.size();
    }

    /** Ends the adding, and returns the nodes that the ways refer to, which have no places yet. */
    public RoadNodes numberNodes(Workers workers) {
        try (IntStore byId = SampleSort.byKey((int) ids.size(), ids::get, workers)) {
            for (int i = 0; i < byId.size(); i++) {
                if (i + 1 == byId.size() || ids.get(byId.get(i)) != ids.get(byId.get(i + 1))) added.add(byId.get(i));
            }
        }
        RoadNodes nodes = new RoadNodes();
        try (IntStore byId = SampleSort.byKey(references(), references::get, workers)) {
            for (int i = 0; i < byId.size(); i++) references.set(byId.get(i), nodes.add(references.get(byId.get(i))));
        }
        return nodes;
    }

    public int size() {
        return added.size();
    }

    /** The way with an id, or a negative number. */
    public int find(long id) {
        Indexed idOfWay = way -> id((int) way);
        return (int) idOfWay.search(0, size(), id);
    }

    long id(int way) {
        return ids.get(added.get(way));
    }

    int firstReference(int way) {
        return firstReferences.get(added.get(way));
    }

    int endOfReferences(int way) {
        return firstReferences.get(added.get(way) + 1);
    }

    int node(int reference) {
        return (int) references.get(reference);
    }

    /** Whether the extract has all the nodes of a way. */
    boolean isWhole(int way, RoadNodes nodes) {
        return IntStream.range(firstReference(way), endOfReferences(way)).allMatch(at -> nodes.isLocated(node(at)));
    }

    Way.Traits traits(int way) {
        return traits.get(traitNumbers.get(added.get(way)));
    }

    Signage signage(int way) {
        return streets.get(streetNumbers.get(added.get(way)));
    }

    @Override
    public void close() {
        ids.close();
        references.close();
        Stream.of(firstReferences, traitNumbers, streetNumbers, added).forEach(IntStore::close);
    }

    /** Numbers distinct values as they arrive. */
    private static final class Numbering<T> {
        private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
        private final List<T> values = new ArrayList<>();

        int numberOf(T value) {
            int number = numbers.getOrDefault(value, size());
            if (number == size()) {
                numbers.put(value, number);
                values.add(value);
            }
            return number;
        }

        T get(int number) {
            return values.get(number);
        }

        int size() {
            return values.size();
        }
    }
}
