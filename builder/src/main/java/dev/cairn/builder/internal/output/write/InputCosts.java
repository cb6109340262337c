package dev.cairn.builder.internal.output.write;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import java.io.IOException;

/** Keeps a grid's cells as the input gave them, so that the file needs its input no more. */
public final class InputCosts {
    private InputCosts() {}

    /** Writes nothing where the open cells tell it all. A footprint or a margin changes costs, so then it keeps the travelled ones too. */
    public static void write(CellGrid input, CellGrid travelled, AgentShape agent, IndexWriter file)
            throws IOException {
        if (input.isUniform() && agent.fitsOneCell(input.pose())) return;
        file.write(Section.INPUT_COSTS, input.shape().cells(), input::cost);
        // The notes have the margin, but an older runtime would pass them over and change cells wrongly.
        if (agent.hasMargin(input.pose()))
            file.write(Section.MARGIN_COST, new int[] {agent.margin().cost()});
        if (agent.changesCosts(input.pose()) && !travelled.isUniform())
            file.write(Section.LEG_COSTS, input.shape().cells(), travelled::cost);
    }
}
