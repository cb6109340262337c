package dev.cairn.text.table;

import java.util.List;

/**
 * Where a table has its fields.
 *
 * @param names those of all its columns
 * @param columns for each field its column, or {@link ColumnMatch#ABSENT}
 * @param line the header's, or the first row's
 * @param titles the lines above those
 */
record Layout(
        Separator separator, List<String> names, int[] columns, long line, boolean hasHeader, List<String> titles) {}
