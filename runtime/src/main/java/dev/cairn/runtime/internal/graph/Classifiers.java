package dev.cairn.runtime.internal.graph;

import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Parameter;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.grid.TurnPattern;
import dev.cairn.runtime.internal.memory.Column;

/** The packed classifiers of one side's edges: the smallest entry above the id of a {@link TurnPattern}. */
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
