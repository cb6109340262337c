package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTimes;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import dev.cairn.runtime.internal.map.road.SegmentsByDistance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the roads near a place, in packed R-trees. The <em>mainland</em> is every road that is joined both ways to many
 * others, and the rest are <em>islands</em>, such as a car park behind a private gate. Each has a tree of its own, so
 * that an end can be moved off an island. It is thread-safe.
 */
public final class Snapping {
    /** Six decimals of a degree miss a junction by less. That must not decide whether a route turns there. */
    private static final double AT_JUNCTION_METRES = 0.1;

    private final List<SegmentTree> mainland;
    private final List<SegmentTree> everywhere;
    private final Roads asBuilt;
    private final IntPredicate isFerry;

    /** The file's own roads, unless some of them have been closed since the build. */
    private final @Nullable Roads allOpen;

    /** @param isFerry tells the roads on which a stop can be only at an end */
    public Snapping(IndexFile file, Roads own, IntPredicate isFerry) {
        this.isFerry = isFerry;
        allOpen = file.get(Parameter.CLOSED_SEGMENTS) == 0 ? own : null;
        mainland = List.of(new SegmentTree(file, SegmentTree.Layout.MAINLAND));
        everywhere = file.has(Section.ISLAND_SEGMENTS)
                ? List.of(mainland.get(0), new SegmentTree(file, SegmentTree.Layout.ISLANDS))
                : mainland;
        asBuilt = allOpen == null ? new Roads(file, SegmentTimes.asBuilt(file)) : own;
    }

    /** Between them they have every segment, but a file of release 0.1 has none for its islands. */
    public List<SegmentTree> trees() {
        return everywhere;
    }

    /** The nearest points of the mainland, which stay where they are. */
    public List<Snap> onMainland(Roads roads, SnapRequest place, int count) {
        return find(roads, mainland, place, count, snap -> true).stream()
                .map(Snap::fixed)
                .toList();
    }

    /** The nearest points of any open road. */
    public List<Snap> anywhere(Roads roads, SnapRequest place, int count) {
        return find(roads, everywhere, place, count, snap -> true);
    }

    /** Where an end of a route may be, nearest first: on the nearest open road, and on the mainland as closures leave it. */
    List<Snap> choices(Roads roads, Snap end) {
        SnapRequest place = end.wanted();
        if (place == null) return List.of(end);

        boolean staysOpen = !end.passedClosure() && place.directions(roads, roads.pointBefore(end.asStart())) != 0;
        List<Snap> choices = new ArrayList<>(staysOpen ? List.of(end) : anywhere(roads, place, 1));
        for (Snap joined : find(roads, mainland, place, 1, snap -> roads == allOpen || !isCutOff(roads, snap))) {
            if (choices.isEmpty() || !joined.asStart().equals(choices.get(0).asStart())) choices.add(joined);
        }
        return choices;
    }

    private boolean isCutOff(Roads roads, Snap snap) {
        return new CutOffCheck(roads, asBuilt, Travel.FORWARD).isCutOff(snap.asStart())
                || new CutOffCheck(roads, asBuilt, Travel.BACKWARD).isCutOff(snap.asEnd());
    }

    private List<Snap> find(Roads roads, List<SegmentTree> trees, SnapRequest place, int count, Predicate<Snap> suits) {
        List<Snap> found = new ArrayList<>();
        SegmentsByDistance segments = new SegmentsByDistance(roads, trees, place.point());
        for (boolean passedClosure = false; found.size() < count && segments.advance(); ) {
            int road = roads.roadAt(segments.firstPoint());
            double position = ontoJunction(roads, road, segments.firstPoint(), segments.position());
            long point = roads.point(position);
            double metres = Globe.metres(place.point(), point);
            if (Math.min(metres, Globe.metres(place.point(), roads.point(segments.position()))) > place.radius()) break;
            int directions = place.directions(roads, segments.firstPoint());
            RoadPosition at = new RoadPosition(road, position, directions);
            if (isFerry.test(at.road()) && !roads.isAtJunction(at)) continue;
            passedClosure |= directions != place.directions(asBuilt, segments.firstPoint());
            if (directions == 0) continue;
            Snap snap = new Snap(
                    onwards(roads, at, place, Travel.FORWARD),
                    onwards(roads, at, place, Travel.BACKWARD),
                    point,
                    metres,
                    place,
                    passedClosure);
            if (suits.test(snap)) found.add(snap);
        }
        return found;
    }

    /** A position on a segment, or the end of its road if that is as good as the same. */
    private static double ontoJunction(Roads roads, int road, int firstPoint, double position) {
        int nearer = position - firstPoint < 0.5 ? firstPoint : firstPoint + 1;
        boolean isEnd = nearer == roads.start(2 * road) || nearer == roads.start(2 * road + 1);
        return isEnd && roads.metres(position, nearer) < AT_JUNCTION_METRES ? nearer : position;
    }

    /**
     * A bearing at the very end of a directed road is that of the directed road to leave by, if one has it; likewise
     * for arriving.
     */
    private static RoadPosition onwards(Roads roads, RoadPosition at, SnapRequest place, Travel travel) {
        int flip = travel == Travel.FORWARD ? 0 : 1;
        int own = 2 * at.road() + (at.allows(0) ? 0 : 1) ^ flip;
        if (at.isFree() || at.position() != roads.start(own ^ 1)) return at;
        int junction = roads.tail(own ^ 1);
        for (int exit = roads.firstExit(junction); exit < roads.firstExit(junction + 1); exit++) {
            int directed = roads.directedRoad(exit);
            RoadPosition beside = new RoadPosition(directed / 2, roads.start(directed), 1 << (directed ^ flip) % 2);
            if ((place.directions(roads, roads.pointBefore(beside)) & beside.directions()) != 0) return beside;
        }
        return at;
    }
}
