package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The steps that a build closes: those in a table, and those that the caller has named. */
public record ClosedStepList(Optional<Path> table, List<Step> steps) {
    public static final Field CLOSED = Field.COST.named("closed");
    private static final List<Field> COLUMNS =
            List.of(Field.X.as(Role.FROM), Field.Y.as(Role.FROM), Field.X.as(Role.TO), Field.Y.as(Role.TO), CLOSED);

    public record Step(int fromX, int fromY, int toX, int toY) {
        public Step {
            if (Math.max(Math.abs((long) toX - fromX), Math.abs((long) toY - fromY)) != 1)
                throw new IllegalArgumentException("a step joins two neighbours, and " + fromX + "," + fromY + " and "
                        + toX + "," + toY + " are none; give each step of a longer way by itself");
        }
    }

    /** Returns the grid with these closed steps, in place of any that it has. An empty list leaves it as it is. */
    public CellGrid applyTo(CellGrid grid, TextRules text) throws IOException {
        if (table.isEmpty() && steps.isEmpty()) return grid;
        GridShape shape = grid.shape();
        Int2IntMap closed = new Int2IntOpenHashMap();
        if (table.isPresent()) {
            try (Lines lines = text.open(table.get())) {
                read(lines, shape, closed);
            }
        }
        for (Step step : steps) {
            if (!shape.contains(step.fromX(), step.fromY()) || !shape.contains(step.toX(), step.toY()))
                throw new BadInput(
                        "the closed steps",
                        "the one from " + step.fromX() + "," + step.fromY() + " to " + step.toX() + "," + step.toY()
                                + " is outside the map");
            closed.mergeInt(shape.cell(step.fromX(), step.fromY()), bit(step), (some, more) -> some | more);
        }
        return grid.withClosedSteps(closed.isEmpty() ? ClosedSteps.NONE : new ClosedSteps(shape, closed));
    }

    private static void read(Lines lines, GridShape shape, Int2IntMap closed) throws IOException {
        Table table = Table.openAlone(lines, COLUMNS);
        for (Table.Row row; (row = table.next()) != null; ) {
            Step step = step(row.fields(), shape, lines);
            int cell = shape.cell(step.fromX(), step.fromY());
            if (isClosed(row.fields().get(COLUMNS.indexOf(CLOSED)), table.nameOf(CLOSED), lines))
                closed.put(cell, closed.get(cell) | bit(step));
            else if ((closed.get(cell) & bit(step)) != 0) throw lines.error("an earlier row has closed this step");
        }
    }

    /** The columns and rows of two cells on the map, from the first four fields. */
    static int[] twoCells(List<String> fields, GridShape shape, Lines lines) throws BadInput {
        int[] numbers = new int[4];
        for (int i = 0; i < numbers.length; i++)
            numbers[i] = (int) lines.integer(
                    fields.get(i), COLUMNS.get(i).name(), 0, (i % 2 == 0 ? shape.width() : shape.height()) - 1);
        return numbers;
    }

    private static Step step(List<String> fields, GridShape shape, Lines lines) throws BadInput {
        int[] numbers = twoCells(fields, shape, lines);
        try {
            return new Step(numbers[0], numbers[1], numbers[2], numbers[3]);
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    /** Only a header that says closed tells what 0 means, which in a table of changes closes a cell. */
    private static boolean isClosed(String value, String column, Lines lines) throws BadInput {
        boolean takesTruth = Cells.isClosed(column.strip());
        if (Cells.isClosed(value) || (takesTruth && value.matches("(?i)true|yes|1"))) return true;
        if (value.equalsIgnoreCase("open") || (takesTruth && value.matches("(?i)false|no|0"))) return false;
        throw lines.error("a step is closed or open, not " + BadInput.quote(value)
                + "; under the header closed it may also be true or false");
    }

    private static int bit(Step step) {
        return 1 << Direction.of(step.toX() - step.fromX(), step.toY() - step.fromY());
    }
}
