package dev.cairn.runtime.internal.file.format;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections that this release knows. An id keeps its meaning for good; {@code layout-spec.md} gives each. */
public enum Section {
    PARAMETERS(1),
    NOTES(2),
    COUNTS(3),

    OPEN_CELLS(10),
    NODE_CELLS(11),
    PLACE_NODES(12),
    NODE_PLACES(13),
    CORNER_CLEARANCES(14),
    PLACE_IDS(15),
    COORDINATES(16),
    SKETCH(17),
    SUBGOAL_CLEARANCES(18),

    COMPONENTS(20),
    TREE_PARENTS(21),
    TREE_DEPTHS(22),

    TURN_PATTERNS(30),
    UNPACK_LINKS(31),
    UNPACK_STEPS(32),
    LEVEL_OFFSETS(40),
    LEVEL_HEADS(41),
    DESCENT_OFFSETS(50),
    DESCENT_EDGES(51),
    DESCENT_BOXES(52),
    BOX_POINTS(53),
    ONWARD_DIRECTIONS(54),
    NODE_BAGS(60),
    BAG_FIRSTS(61),
    BAG_LASTS(62),
    BAG_PARENTS(63),
    BAG_CONVEX(64),
    CHORDAL_OFFSETS(70),
    CHORDAL_HEADS(71),
    ARCS(72),
    ARC_WEIGHTS(73),
    CELL_COSTS(74),
    ROAD_OFFSETS(80),
    ROAD_POINTS(81),
    ROAD_TIMES(82),
    ROAD_HEADS(83),
    JUNCTIONS(84),
    EXIT_OFFSETS(85),
    EXITS(86),
    SNAP_SEGMENTS(87),
    SNAP_BOXES(88),
    ROAD_POINT_IDS(89),
    ROAD_BUILT_OPEN(90),

    UP_OFFSETS(100),
    UP_EDGES(101),
    UP_WEIGHT_TOPS(102),
    UP_CLASSIFIERS(103),
    UP_PATHS(104),
    UP_HEADS(105),
    UP_MIDPOINTS(106),
    UP_BOXES(107),
    UP_LABEL_OFFSETS(110),
    UP_LABELS(111),
    UP_LABEL_HOPS(112),
    UP_LABEL_TURNS(113),

    DOWN_OFFSETS(200),
    DOWN_EDGES(201),
    DOWN_WEIGHT_TOPS(202),
    DOWN_CLASSIFIERS(203),
    DOWN_PATHS(204),
    DOWN_HEADS(205),
    DOWN_MIDPOINTS(206),
    DOWN_BOXES(207),
    DOWN_LABEL_OFFSETS(210),
    DOWN_LABELS(211),
    DOWN_LABEL_HOPS(212),
    DOWN_LABEL_TURNS(213);

    private final int id;

    Section(int id) {
        this.id = id;
    }

    public int id() {
        return id;
    }

    /** Whether a reader that does not know this section must refuse the file rather than skip it. */
    public boolean isRequired() {
        // Forward search, bags, customization and roads lie from 50 to 99; then come the twins of boxes and labels.
        return switch (this) {
            case NOTES, COUNTS, SKETCH -> false;
            default -> id % 100 < (id < 100 ? 50 : 7);
        };
    }

    /** The section with the next id. */
    public Section next() {
        return requireNonNull(withId(id + 1));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable Section withId(int id) {
        for (Section section : values()) {
            if (section.id == id) return section;
        }
        return null;
    }
}
