package dev.cairn.builder.internal.input.grid;

import com.fasterxml.jackson.core.JsonToken;
import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.GridSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Reads a JSON list of rows. A row is a list of cells as a table of numbers has them, or a string of characters. */
public final class JsonGridReader {
    private final Terrain terrain;
    private final ByteArrayOutputStream row = new ByteArrayOutputStream();

    private JsonGridReader(Terrain terrain) {
        this.terrain = terrain.forNumbers();
    }

    public static CellGrid read(Lines lines, Terrain terrain) throws IOException {
        return JsonInput.read(lines, new JsonGridReader(terrain)::readRows);
    }

    private CellGrid readRows(JsonInput json) throws IOException {
        GridRows rows = null;
        int width = 0;
        while (json.next() != JsonToken.END_ARRAY) {
            readRow(json);
            if (rows == null) rows = new GridRows(width = row.size());
            if (row.size() != width)
                throw new BadInput(
                        json.where(),
                        "row " + rows.height() + " has " + row.size() + " cells, but the first has " + width);
            GridRows.requireRoom(width, rows.height() + 1L, json.where());
            rows.add(row.toByteArray());
        }
        if (rows == null) throw new BadInput(json.where(), "the list has no rows");
        return rows.toGrid();
    }

    private void readRow(JsonInput json) throws IOException {
        String where = json.where();
        row.reset();
        if (json.token() == JsonToken.VALUE_STRING) {
            byte[] costs = new byte[json.scalar().length()];
            terrain.translate(json.scalar(), costs, where);
            row.writeBytes(costs);
            json.text().renew();
            return;
        }
        if (json.token() != JsonToken.START_ARRAY)
            throw new BadInput(where, "a grid is a list of rows, and each row a list of cells");
        while (json.next() != JsonToken.END_ARRAY) {
            if (row.size() == GridSize.MAX_SIDE) GridRows.requireRoom(row.size() + 1L, 1, where);
            row.write(terrain.costOf(json.scalar(), row.size(), where));
            json.text().renew();
        }
    }
}
