package dev.cairn.runtime.internal.file.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The sections that this release knows. An id and a name keep their meaning for good, so some names are older than the
 * words that the code uses; {@code layout-spec.md} describes each.
 */
public enum Section {
    PARAMETERS(1, Need.REQUIRED),
    NOTES(2, Need.OPTIONAL),
    COUNTS(3, Need.OPTIONAL),

    OPEN_CELLS(10, Need.REQUIRED),
    NODE_CELLS(11, Need.REQUIRED),
    PLACE_NODES(12, Need.REQUIRED),
    NODE_PLACES(13, Need.REQUIRED),
    CORNER_CLEARANCES(14, Need.REQUIRED),
    PLACE_IDS(15, Need.REQUIRED),
    COORDINATES(16, Need.REQUIRED),
    SKETCH(17, Need.OPTIONAL),
    SUBGOAL_CLEARANCES(18, Need.REQUIRED),
    INPUT_COSTS(19, Need.OPTIONAL),

    COMPONENTS(20, Need.REQUIRED),
    TREE_PARENTS(21, Need.REQUIRED),
    TREE_DEPTHS(22, Need.REQUIRED),
    WEIGHT_DECIMALS(23, Need.REQUIRED),
    LEG_COSTS(24, Need.REQUIRED),
    CLOSED_STEPS(25, Need.REQUIRED),
    STOPS_AHEAD(26, Need.REQUIRED),
    GRAZING_AXES(27, Need.REQUIRED),
    LABELLED_NODES(28, Need.REQUIRED),

    TURN_PATTERNS(30, Need.REQUIRED),
    UNPACK_LINKS(31, Need.REQUIRED),
    UNPACK_STEPS(32, Need.REQUIRED),
    WALL_TILES(33, Need.REQUIRED),
    WALL_BOARDS(34, Need.REQUIRED),
    AHEAD_TILES(35, Need.REQUIRED),
    AHEAD_BOARDS(36, Need.REQUIRED),
    LEVEL_OFFSETS(40, Need.REQUIRED),
    LEVEL_HEADS(41, Need.REQUIRED),
    DESCENT_OFFSETS(50, Need.OPTIONAL),
    DESCENT_EDGES(51, Need.OPTIONAL),
    DESCENT_BOXES(52, Need.OPTIONAL),
    BOX_POINTS(53, Need.OPTIONAL),
    ONWARD_DIRECTIONS(54, Need.OPTIONAL),
    LANDMARKS(55, Need.OPTIONAL),
    BRANCH_OFFSETS(56, Need.OPTIONAL),
    BRANCHES(57, Need.OPTIONAL),
    ANCESTOR_WEIGHTS(58, Need.OPTIONAL),
    GOAL_REGIONS(59, Need.OPTIONAL),
    NODE_BAGS(60, Need.OPTIONAL),
    BAG_FIRSTS(61, Need.OPTIONAL),
    BAG_LASTS(62, Need.OPTIONAL),
    BAG_PARENTS(63, Need.OPTIONAL),
    BAG_CONVEX(64, Need.OPTIONAL),
    CELL_LANDMARKS(65, Need.OPTIONAL),
    PORTAL_ENDS(66, Need.REQUIRED),
    PORTAL_OFFSETS(67, Need.REQUIRED),
    PORTALS(68, Need.REQUIRED),
    MARGIN_COST(69, Need.REQUIRED),
    CHORDAL_OFFSETS(70, Need.OPTIONAL),
    CHORDAL_HEADS(71, Need.OPTIONAL),
    ARCS(72, Need.OPTIONAL),
    ARC_WEIGHTS(73, Need.OPTIONAL),
    CELL_COSTS(74, Need.OPTIONAL),
    OUT_OFFSETS(75, Need.OPTIONAL),
    OUT_HEADS(76, Need.OPTIONAL),
    OUT_WEIGHTS(77, Need.OPTIONAL),
    IN_OFFSETS(78, Need.OPTIONAL),
    IN_TAILS(79, Need.OPTIONAL),
    ROAD_OFFSETS(80, Need.OPTIONAL),
    ROAD_POINTS(81, Need.OPTIONAL),
    ROAD_TIMES(82, Need.OPTIONAL),
    ROAD_HEADS(83, Need.OPTIONAL),
    JUNCTIONS(84, Need.OPTIONAL),
    EXIT_OFFSETS(85, Need.OPTIONAL),
    EXITS(86, Need.OPTIONAL),
    SNAP_SEGMENTS(87, Need.OPTIONAL),
    SNAP_BOXES(88, Need.OPTIONAL),
    ROAD_POINT_IDS(89, Need.OPTIONAL),
    ROAD_BUILT_OPEN(90, Need.OPTIONAL),

    ROAD_POINTS_BY_ID(91, Need.OPTIONAL),
    EXIT_HEADS(92, Need.REQUIRED),
    ISLAND_SEGMENTS(93, Need.OPTIONAL),
    ISLAND_BOXES(94, Need.OPTIONAL),
    ROAD_STREETS(95, Need.OPTIONAL),
    STREET_OFFSETS(96, Need.OPTIONAL),
    STREET_TEXT(97, Need.OPTIONAL),
    SEGMENT_TIMES(98, Need.REQUIRED),
    SEGMENTS_CLOSED(99, Need.REQUIRED),
    UP_OFFSETS(100, Need.REQUIRED),
    UP_EDGES(101, Need.REQUIRED),
    UP_WEIGHT_TOPS(102, Need.REQUIRED),
    UP_CLASSIFIERS(103, Need.REQUIRED),
    UP_PATHS(104, Need.REQUIRED),
    UP_HEADS(105, Need.REQUIRED),
    UP_MIDPOINTS(106, Need.REQUIRED),
    UP_BOXES(107, Need.OPTIONAL),
    UP_LABEL_OFFSETS(110, Need.OPTIONAL),
    UP_LABELS(111, Need.OPTIONAL),
    UP_LABEL_HOPS(112, Need.OPTIONAL),
    UP_LABEL_TURNS(113, Need.OPTIONAL),
    UP_LISTED_EDGES(114, Need.OPTIONAL),
    UP_LIST_OFFSETS(115, Need.OPTIONAL),
    UP_LISTS(116, Need.OPTIONAL),
    UP_METRES(117, Need.OPTIONAL),
    EXIT_TIMES(120, Need.REQUIRED),
    ROAD_SIGNS(121, Need.OPTIONAL),
    SNAP_BOX_CLASSES(122, Need.OPTIONAL),
    ISLAND_BOX_CLASSES(123, Need.OPTIONAL),

    DOWN_OFFSETS(200, Need.REQUIRED),
    DOWN_EDGES(201, Need.REQUIRED),
    DOWN_WEIGHT_TOPS(202, Need.REQUIRED),
    DOWN_CLASSIFIERS(203, Need.REQUIRED),
    DOWN_PATHS(204, Need.REQUIRED),
    DOWN_HEADS(205, Need.REQUIRED),
    DOWN_MIDPOINTS(206, Need.REQUIRED),
    DOWN_BOXES(207, Need.OPTIONAL),
    DOWN_LABEL_OFFSETS(210, Need.OPTIONAL),
    DOWN_LABELS(211, Need.OPTIONAL),
    DOWN_LABEL_HOPS(212, Need.OPTIONAL),
    DOWN_LABEL_TURNS(213, Need.OPTIONAL),
    DOWN_LISTED_EDGES(214, Need.OPTIONAL),
    DOWN_LIST_OFFSETS(215, Need.OPTIONAL),
    DOWN_LISTS(216, Need.OPTIONAL),
    DOWN_METRES(217, Need.OPTIONAL);

    private enum Need {
        REQUIRED,
        OPTIONAL
    }

    private final int id;
    private final Need need;

    Section(int id, Need need) {
        this.id = id;
        this.need = need;
    }

    public int id() {
        return id;
    }

    /** Whether a reader that does not know this section must refuse the file rather than skip it. */
    public boolean isRequired() {
        return need == Need.REQUIRED;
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
