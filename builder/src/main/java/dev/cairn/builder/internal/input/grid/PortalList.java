package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.output.write.PortalSections;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The portals of a build: those in a table, and those that the caller has named. */
public record PortalList(Optional<Path> table, List<Portal> portals) {
    public static final Field LENGTH = Field.WEIGHT.named("length");
    private static final List<Field> COLUMNS =
            List.of(Field.X.as(Role.FROM), Field.Y.as(Role.FROM), Field.X.as(Role.TO), Field.Y.as(Role.TO), LENGTH);

    public record Portal(int fromX, int fromY, int toX, int toY, int length) {
        public Portal {
            if (Math.max(Math.abs((long) toX - fromX), Math.abs((long) toY - fromY)) < 2)
                throw new IllegalArgumentException("a portal joins two cells that are not neighbours, and " + fromX
                        + "," + fromY + " is at or beside " + toX + "," + toY);
            if (length < 1 || length > Portals.LONGEST)
                throw new IllegalArgumentException(
                        "the length of a portal must be from 1 to " + Portals.LONGEST + ", not " + length);
        }
    }

    /** Writes the portals to a file, and returns the grid with them. Of several between two cells, the shortest counts. */
    public CellGrid applyTo(CellGrid grid, TextRules text, IndexWriter file) throws IOException {
        GridShape shape = grid.shape();
        PortalSections sections = new PortalSections();
        for (Portal portal : portals) {
            if (!shape.contains(portal.fromX(), portal.fromY()) || !shape.contains(portal.toX(), portal.toY()))
                throw new BadInput(
                        "the portals",
                        "the one from " + portal.fromX() + "," + portal.fromY() + " to " + portal.toX() + ","
                                + portal.toY() + " is outside the map");
            add(portal, shape, sections);
        }
        if (table.isPresent()) {
            try (Lines lines = text.open(table.get())) {
                Table rows = Table.openAlone(lines, COLUMNS);
                for (Table.Row row; (row = rows.next()) != null; )
                    add(portal(row.fields(), shape, lines), shape, sections);
            }
        }
        return grid.withPortals(sections.write(shape, file));
    }

    private static void add(Portal portal, GridShape shape, PortalSections sections) {
        sections.add(
                shape.cell(portal.fromX(), portal.fromY()), shape.cell(portal.toX(), portal.toY()), portal.length());
    }

    private static Portal portal(List<String> fields, GridShape shape, Lines lines) throws BadInput {
        int[] ends = ClosedStepList.twoCells(fields, shape, lines);
        try {
            return new Portal(ends[0], ends[1], ends[2], ends[3], (int)
                    lines.integer(fields.get(ends.length), "length", 1, Portals.LONGEST));
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }
}
