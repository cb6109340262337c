package dev.cairn.runtime.internal.format;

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

    UP_OFFSETS(100),
    UP_EDGES(101),
    UP_WEIGHT_TOPS(102),
    UP_CLASSIFIERS(103),
    UP_PATHS(104),
    UP_HEADS(105),
    UP_MIDPOINTS(106),

    DOWN_OFFSETS(200),
    DOWN_EDGES(201),
    DOWN_WEIGHT_TOPS(202),
    DOWN_CLASSIFIERS(203),
    DOWN_PATHS(204),
    DOWN_HEADS(205),
    DOWN_MIDPOINTS(206);

    private final int id;

    Section(int id) {
        this.id = id;
    }

    public int id() {
        return id;
    }

    /** Whether a reader that does not know this section must refuse the file rather than skip it. */
    public boolean isRequired() {
        return switch (this) {
            case NOTES, COUNTS, SKETCH -> false;
            default -> true;
        };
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
