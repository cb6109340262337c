package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.TurnPattern;

/**
 * The turn classifiers of one side's edges. A classifier is a 4×4 matrix that says how many half turns an edge takes,
 * for each axis of arrival and of departure. A map has few distinct matrices once the smallest entry is taken off, so
 * an edge stores that entry packed over the id of a {@link TurnPattern}, in two or three bytes.
 */
public final class Classifiers {
    private final Column packed;
    private final Column patterns;
    private final int patternBits;

    public Classifiers(IndexFile file, Side side) {
        packed = file.column(side.of(Section.UP_CLASSIFIERS));
        patterns = file.column(Section.TURN_PATTERNS);
        patternBits = file.get(Parameter.CLASSIFIER_PATTERN_BITS, 0, 31);
    }

    public long fewestHalfTurns(int edge) {
        return packed.get(edge) >>> patternBits;
    }

    public long pattern(int edge) {
        return patterns.get(packed.get(edge) & ((1L << patternBits) - 1));
    }
}
