package dev.cairn.runtime.internal.file.format;

/** The numbers in the {@link Section#PARAMETERS} section. One that a file is too short to hold is 0. */
public enum Parameter {
    PLACES(0),
    NODES(1),
    TREE_HEIGHT(2),
    GRID_WIDTH(3),
    MOVES(4),
    TURNS_BY_ANGLE(5),
    STRAIGHT_WEIGHT(6),
    DIAGONAL_WEIGHT(7),
    COST_DIVISOR(8),
    LEAST_COST(9),
    APPROXIMATE(10),
    CLASSIFIER_PATTERN_BITS(11),
    FIRST_ID(12),
    ASPECT(13),
    WEIGHT_PER_UNIT(14),
    FREESPACE_EDGES(15),
    CORE_NODES(16),
    LABEL_POSITION_BITS(17),
    LABEL_SPAN(18),
    CUTS_CORNERS(19),
    USUAL_DETOUR(20),
    RESOLUTION(21),
    ORIGIN_X(22),
    ORIGIN_Y(23),
    ORIGIN_YAW(24),
    LANDMARK_SHIFT(25),
    WEIGHT_SUM(26),
    ANCESTOR_SHIFT(27),
    CLOSED_SEGMENTS(28),
    TRUE_LANDMARKS(29),
    SHORTEST_PORTAL(30),
    PORTAL_LENGTH_SUM(31);

    private final int position;

    Parameter(int position) {
        this.position = position;
    }

    public int position() {
        return position;
    }
}
