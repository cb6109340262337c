package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Settings;
import dev.cairn.text.place.ChangeTable;
import dev.cairn.text.place.Edits;
import dev.cairn.text.table.Field;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code changes} of a request: the rows of a table of changes, each as a list or as an object with the columns' names.
 *
 * @param edits null if there are none
 * @param skipped how many rows named nothing on the map, if {@link #SKIP_UNKNOWN} allows that
 */
public record RequestChanges(@Nullable Edits edits, int skipped) {
    public static final String FIELD = "changes";
    static final String SKIP_UNKNOWN = "skip_unknown";
    static final RequestChanges NONE = new RequestChanges(null, 0);

    /** The call has the options among its parameters. */
    public static RequestChanges read(Body body, Call call, RouteIndex index) {
        boolean skipsUnknown = call.isOn(SKIP_UNKNOWN);
        if (!body.has(FIELD)) return NONE;
        ChangeTable table = ChangeTable.of(index);
        List<String> columns = table.fields().stream().map(Field::name).toList();
        JsonArray rows = body.list(FIELD, "[" + String.join(", ", columns) + "]");
        if (rows.size() > Settings.MOST_CHANGES)
            throw new Refusal(
                    413, "a request may have " + Settings.MOST_CHANGES + " changes at most; fold them into a new file");
        if (rows.isEmpty()) return NONE;
        Edits edits = new Edits(index);
        int skipped = 0;
        for (int i = 0; i < rows.size(); i++) {
            Backlog.requireWanted();
            try {
                if (!table.apply(fields(rows.getValue(i), columns), edits, skipsUnknown)) skipped++;
            } catch (IllegalArgumentException e) {
                throw new Refusal(400, FIELD + "[" + i + "]: " + e.getMessage());
            }
        }
        return new RequestChanges(edits, skipped);
    }

    void addTo(Map<String, Object> answer) {
        if (skipped > 0) answer.put("skipped_changes", skipped);
    }

    private static List<String> fields(@Nullable Object row, List<String> columns) {
        if (row instanceof JsonArray list && list.size() == columns.size())
            return list.stream().map(String::valueOf).toList();
        if (row instanceof JsonObject object && object.fieldNames().equals(Set.copyOf(columns)))
            return columns.stream().map(object::getValue).map(String::valueOf).toList();
        throw new IllegalArgumentException(
                "a change on this map is [" + String.join(", ", columns) + "], or an object with those names");
    }
}
