package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.io.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the values of the keys of access mean to one profile. */
final class AccessValues {
    private static final String CLOSING =
            "no private restricted military emergency agricultural forestry delivery permit use_sidepath destination customers residents";
    private static final String OPENING = "yes designated permissive public official discouraged optional_sidepath";

    /** As a value, a mode of travel opens a way to itself and closes it to the rest. */
    private static final String MODES =
            "psv bus taxi tourist_bus hgv goods hov motorcycle moped horse foot bicycle motorcar motor_vehicle vehicle";

    /** The mapper did not know, so it says as little as no tag. */
    private static final String NO_INFORMATION = "unknown";

    private final Map<String, Access> known = new HashMap<>();
    private final boolean isWary;

    /** @param isWary whether a value that it does not know closes a way, or is passed over */
    AccessValues(List<String> local, boolean isWary) {
        this.isWary = isWary;
        Words.of(CLOSING).forEach(value -> known.put(value, Access.CLOSED));
        Words.of(MODES).forEach(value -> known.put(value, Access.CLOSED));
        Words.of(OPENING).forEach(value -> known.put(value, Access.OPEN));
        known.put("dismount", Access.PUSHING);
        local.forEach(value -> known.put(value, Access.LOCAL));
    }

    /** The keys of the hierarchy of access: the most specific mode goes first, and for one mode a direction goes before none. */
    static Keys keysOf(List<String> modes) {
        return Keys.of(ending -> modes.stream().flatMap(mode -> Stream.of(mode + ending, mode, "access:" + mode)));
    }

    /** What the first of some keys that says anything grants to some modes. */
    Optional<Access> of(Tags tags, List<String> keys, List<String> modes) {
        for (String key : keys) {
            Optional<Access> access = ofKey(tags, key, modes);
            if (access.isPresent()) return access;
        }
        return Optional.empty();
    }

    /** Of several values, the most generous counts. */
    Optional<Access> ofKey(Tags tags, String key, List<String> modes) {
        Access most = null;
        for (String value : tags.items(key)) {
            Access access = ofValue(value, modes);
            if (most == null || (access != null && access.compareTo(most) > 0)) most = access;
        }
        return Optional.ofNullable(most);
    }

    private @Nullable Access ofValue(String value, List<String> modes) {
        if (modes.contains(value) && !value.equals("access")) return Access.OPEN;
        Access access = known.get(value);
        return access == null && isWary && !value.equals(NO_INFORMATION) ? Access.CLOSED : access;
    }
}
