package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Pose;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Something that only some indexes can do. {@link RouteIndex#capabilities} lists those of a file.
 *
 * @since 0.2
 */
public enum Capability {
    /** Of all shortest paths, a route is one with the fewest turns. */
    FEWEST_TURNS(Section.UP_CLASSIFIERS),

    /** It is a grid on which some cells cost more than 1, so that a length is not a distance. */
    COSTS(file -> file.get(Parameter.COST_DIVISOR) == 2),

    /** It has a {@link RouteIndex#worldFrame}. */
    WORLD_FRAME(file -> Pose.read(file) != null),

    /** It has a {@link RouteIndex#roadMap}. */
    ROADS(Section.ROAD_POINTS),

    /** It has a {@link RouteIndex#sketch}. */
    SKETCH(file -> file.has(Section.COORDINATES) && (file.has(Section.SKETCH) || file.has(Section.ROAD_POINTS))),

    /** Its cells have a {@link RouteIndex#separatorLevel}. */
    SEPARATORS(Section.NODE_BAGS),

    /** The builder can make a copy of it with changes. */
    CUSTOMIZING(Section.CHORDAL_HEADS),

    /** Its cells have a {@link RouteIndex#cost}. Every grid has this, except a file of release 0.1 with {@link #COSTS}. */
    COST_LOOKUP(Costs::areKnown),

    /** It takes an {@link Overlay}. Every index has this, except a file of release 0.1 with a graph, costs or a radius. */
    OVERLAYS(file -> file.has(Section.OUT_HEADS) || BuiltGrid.keepsInput(file)),

    /** It takes the headings of a {@link Request}. That needs {@link #FEWEST_TURNS} and {@link #COST_LOOKUP}. */
    HEADINGS(file -> file.has(Section.UP_CLASSIFIERS) && Costs.areKnown(file)),

    /** It answers a {@link Reach}. Every grid and graph has this, except a file of release 0.1 with a graph or {@link #COSTS}. Roads answer a {@link RoadReach} instead. */
    REACH(file -> (file.has(Section.OUT_HEADS) && !file.has(Section.ROAD_POINTS)) || Costs.areKnown(file));

    @SuppressWarnings("ImmutableEnumChecker") // None has any state.
    private final Predicate<IndexFile> test;

    Capability(Section section) {
        this(file -> file.has(section));
    }

    Capability(Predicate<IndexFile> test) {
        this.test = test;
    }

    static Set<Capability> of(IndexFile file) {
        Set<Capability> found = EnumSet.allOf(Capability.class);
        found.removeIf(capability -> !capability.test.test(file));
        // Any index that keeps its input can be built again from it.
        if (found.contains(OVERLAYS)) found.add(CUSTOMIZING);
        return Collections.unmodifiableSet(found);
    }
}
