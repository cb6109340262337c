package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTimes;
import dev.cairn.runtime.internal.map.road.Stretches;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The segments of road that take other times than in the file. The builder needs no more, as it weighs all arcs anew. A
 * query needs the {@link ChangedRoads} around it.
 */
public final class ChangedTimes implements ChangedMap {
    private static final int UNCHANGED = -1;

    private final IndexFile file;
    private final SegmentTimes builtTimes;

    /** The milliseconds of each changed {@linkplain Stretches segment}, or 0 if it is closed. */
    private final Int2IntHashMap times = new Int2IntHashMap(UNCHANGED);

    /** The bits of the km/h that each was given. */
    private final Long2LongHashMap speeds = new Long2LongHashMap(UNCHANGED);

    private final Roads roads;
    private final Stretches stretches;
    private final IntConsumer listener;

    /** The listener is given each directed road that a change has touched. */
    public ChangedTimes(IndexFile file, IntConsumer listener) {
        this.file = file;
        this.listener = listener;
        builtTimes = SegmentTimes.in(file);
        roads = new Roads(file, this::millis);
        stretches = new Stretches(file, roads);
    }

    private long millis(int segment) {
        int changed = times.get(segment);
        return changed == UNCHANGED ? builtTimes.of(segment) : changed;
    }

    public Roads roads() {
        return roads;
    }

    /** The segments whose times differ from the file's. */
    public BitSet changedSegments() {
        BitSet segments = new BitSet();
        times.forEachInt((segment, millis) -> segments.set(segment));
        return segments;
    }

    @Override
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        if (weight != null) throw new UnsupportedOperationException("the index holds roads; change their speeds");
        setSpeed(from, to, 0);
    }

    @Override
    public void setSpeed(long from, long to, double kmh) {
        Stretches.requireSpeed(kmh);
        change(from, to, kmh, segment -> {
            int point = segment / 2;
            return Stretches.millis(Globe.metres(roads.point(point), roads.point(point + 1)), kmh);
        });
    }

    @Override
    public void reset(long from, long to) {
        change(from, to, 0, segment -> (int) builtTimes.of(segment));
    }

    private void change(long from, long to, double kmh, IntUnaryOperator millisOfSegment) {
        int[] segments = stretches.between(from, to);
        for (int segment : segments) {
            int millis = millisOfSegment.applyAsInt(segment);
            if (millis == builtTimes.of(segment)) {
                times.remove(segment);
                speeds.remove(segment);
            } else {
                times.put(segment, millis);
                speeds.put(segment, Double.doubleToRawLongBits(kmh));
            }
        }
        IntStream.of(segments)
                .map(segment -> 2 * roads.roadAt(segment / 2) + segment % 2)
                .distinct()
                .forEach(listener);
    }

    @Override
    public void forEach(Consumer<Change> visitor) {
        speeds.forEachLong((segment, kmh) -> visitor.accept(new Change(
                stretches.idBefore((int) segment),
                stretches.idBefore((int) segment ^ 1),
                Double.longBitsToDouble(kmh))));
    }

    @Override
    public int size() {
        return times.size();
    }

    @Override
    public ChangedTimes copy() {
        ChangedTimes copy = new ChangedTimes(file, listener);
        copy.addAll(this);
        return copy;
    }

    @Override
    public void addAll(ChangedMap other) {
        ChangedTimes more = other instanceof ChangedRoads overlay ? overlay.times() : (ChangedTimes) other;
        more.times.forEachInt(times::put);
        more.speeds.forEachLong(speeds::put);
    }
}
