package dev.cairn.text.io;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The columns that a user has named for the fields of a table. A column goes by its name in the header or by its position from 1, and {@link #NO_COLUMN}
 * says that the table has no such field.
 *
 * @param byField as the manual names the fields, such as {@code from} or {@code weight}
 */
public record ChosenColumns(Map<String, String> byField) {
    public static final ChosenColumns NONE = new ChosenColumns(Map.of());
    public static final String NO_COLUMN = "none";
    public static final String EXAMPLE = "from=1,to=2,weight=3";

    /** Reads a list such as {@code from=u,to=v,weight=3}. */
    public static ChosenColumns parse(String list) {
        ChosenColumns all = NONE;
        // A column's name may have a comma, so only one before the next field ends it.
        for (String item : list.split(",(?=\\s*[\\w/]+\\s*=)", -1)) {
            String[] sides = item.split("=", 2);
            BadSetting.refuse(
                    sides.length < 2,
                    Setting.COLUMNS.blamed(),
                    "columns are a list such as from=u,to=v,weight=3, not " + BadInput.quote(list));
            BadSetting.refuse(
                    all.has(sides[0].strip()),
                    Setting.COLUMNS.blamed(),
                    BadInput.quote(sides[0].strip()) + " is given twice");
            all = all.with(sides[0], sides[1]);
        }
        return all;
    }

    public ChosenColumns with(String field, String column) {
        BadSetting.refuse(
                column.isBlank() || column.strip().matches("-\\d+|0+|\\d{5,}"),
                Setting.COLUMNS.blamed(),
                "a column is a name, or a position from 1, not " + BadInput.quote(column));
        Map<String, String> more = new TreeMap<>(byField);
        more.put(field.strip().toLowerCase(Locale.ROOT), column.strip());
        return new ChosenColumns(more);
    }

    /** Those of the fields that pass a test. */
    public ChosenColumns only(Predicate<String> isKept) {
        Map<String, String> kept = new TreeMap<>(byField);
        kept.keySet().removeIf(isKept.negate());
        return new ChosenColumns(kept);
    }

    public boolean isEmpty() {
        return byField.isEmpty();
    }

    public boolean has(String field) {
        return byField.containsKey(field);
    }

    /** Whether the user has said that the table has no such field. */
    public boolean lacks(String field) {
        return NO_COLUMN.equals(byField.get(field));
    }
}
