package dev.cairn.text.table;

import static java.util.Objects.requireNonNull;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.number.Decimals;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@link ChosenColumns} as they apply to the fields of one table. */
final class ColumnChoice {
    private final List<Field> fields;
    private final Map<Field, String> chosen = new LinkedHashMap<>();

    /** Throws a {@link BadSetting} for a choice that the table has no use for. */
    ColumnChoice(ChosenColumns columns, List<Field> fields) {
        this.fields = fields;
        columns.byField().forEach((name, column) -> {
            Field field = fields.stream()
                    .filter(one -> one.isCalled(name))
                    .findFirst()
                    .orElse(null);

            BadSetting.refuse(
                    field == null,
                    Setting.COLUMNS.blamed(),
                    "this table has no field " + BadInput.quote(name) + "; it has "
                            + fields.stream().map(Field::name).collect(Collectors.joining(" ")));
            BadSetting.refuse(
                    columns.lacks(name) && requireNonNull(field).need() == Field.Need.REQUIRED,
                    Setting.COLUMNS.blamed(),
                    "this table cannot do without " + name);
            chosen.put(field, column);
        });
    }

    static ColumnChoice none(List<Field> fields) {
        return new ColumnChoice(ChosenColumns.NONE, fields);
    }

    boolean isEmpty() {
        return chosen.isEmpty();
    }

    boolean has(Field field) {
        return chosen.containsKey(field);
    }

    /** The columns that go by name, which only a header can have. */
    List<String> names() {
        return chosen.values().stream()
                .filter(column -> !isPosition(column) && !column.equals(ChosenColumns.NO_COLUMN))
                .toList();
    }

    private static boolean isPosition(String column) {
        return column.matches("\\d+");
    }

    /** Those of the names that a line lacks. */
    List<String> missingIn(List<String> cells) {
        return names().stream()
                .filter(name -> find(name, cells) == ColumnMatch.ABSENT)
                .toList();
    }

    /** Whether each field that must hold a number, and goes by position, has one in a line. */
    boolean fitsRow(List<String> cells) {
        return chosen.keySet().stream()
                .filter(field -> field.need() == Field.Need.REQUIRED)
                .mapToInt(field -> column(field, cells))
                .allMatch(column -> column != ColumnMatch.ABSENT && Cells.isValue(cells.get(column)));
    }

    /** Whether a line has something like a number where a field goes by position. */
    boolean mayBeRow(List<String> cells) {
        return chosen.keySet().stream()
                .mapToInt(field -> column(field, cells))
                .anyMatch(column -> column != ColumnMatch.ABSENT && Decimals.isNumber(cells.get(column)));
    }

    /** Where a field that has been chosen stands among the cells of a line, or {@link ColumnMatch#ABSENT}. */
    int column(Field field, List<String> cells) {
        String column = requireNonNull(chosen.get(field));
        if (column.equals(ChosenColumns.NO_COLUMN)) return ColumnMatch.ABSENT;
        if (!isPosition(column)) return find(column, cells);
        return Integer.parseInt(column) <= cells.size() ? Integer.parseInt(column) - 1 : ColumnMatch.ABSENT;
    }

    /** A name as it is spelt goes before one that differs in case or punctuation. */
    private static int find(String name, List<String> cells) {
        return cells.contains(name)
                ? cells.indexOf(name)
                : cells.stream().map(ColumnName::keyOf).toList().indexOf(ColumnName.keyOf(name));
    }

    /** Why the choice does not suit a header or a first row, or null. */
    @Nullable
    String fault(List<String> cells) {
        Set<Integer> taken = new HashSet<>();
        for (Field field : fields) {
            if (!has(field) || ChosenColumns.NO_COLUMN.equals(chosen.get(field))) continue;
            int column = column(field, cells);
            if (column == ColumnMatch.ABSENT)
                return "there is no column " + BadInput.quote(requireNonNull(chosen.get(field))) + " for "
                        + field.name();
            // One column may give the cost both ways.
            if (field.role() != Role.REVERSE && !taken.add(column))
                return "column " + (column + 1) + " is named for two fields";
        }
        return null;
    }
}
