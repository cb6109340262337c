package dev.cairn.builder.internal.output.write;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.rules.Radius;
import java.io.IOException;

/** Keeps a grid's cells as the input gave them, so that the file needs its input no more. */
public final class InputCosts {
    private InputCosts() {}

    /** Writes nothing where the open cells tell it all. */
    public static void write(CellGrid input, double radius, IndexWriter file) throws IOException {
        if (input.isUniform() && !Radius.of(radius, input.pose()).blocksNeighbours()) return;
        file.write(Section.INPUT_COSTS, input.shape().cells(), input::cost);
    }
}
