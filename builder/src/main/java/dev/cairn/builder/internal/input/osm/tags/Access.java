package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.io.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What OpenStreetMap's keys of access grant, from the least to the most. */
public enum Access {
    CLOSED("no private restricted military emergency agricultural forestry delivery permit use_sidepath"),
    /** On foot, beside a bike. */
    PUSHING("dismount"),
    /** To reach a place there or to leave one, and not to pass through. */
    LOCAL("destination customers residents"),
    OPEN("yes designated permissive official discouraged optional_sidepath");

    /** As a value, a mode of travel opens a way to itself and closes it to the rest. */
    private static final List<String> MODES = Words.of(
            "psv bus taxi tourist_bus hgv goods hov motorcycle moped horse foot bicycle motorcar motor_vehicle vehicle");

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf is immutable.
    private final Set<String> values;

    Access(String values) {
        this.values = Set.copyOf(Words.of(values));
    }

    /** The keys of the hierarchy of access: the most specific mode goes first, and for one mode a direction goes before none. */
    static Keys keysOf(List<String> modes) {
        return Keys.of(ending -> modes.stream().flatMap(mode -> Stream.of(mode + ending, mode, "access:" + mode)));
    }

    /** What the first of some keys that has a known value grants to some modes. */
    static Optional<Access> of(Tags tags, List<String> keys, List<String> modes) {
        for (String key : keys) {
            Optional<Access> access = ofKey(tags, key, modes);
            if (access.isPresent()) return access;
        }
        return Optional.empty();
    }

    /** Of several values, the most generous counts. */
    static Optional<Access> ofKey(Tags tags, String key, List<String> modes) {
        Access most = null;
        for (String value : tags.items(key)) {
            Access access = ofValue(value, modes);
            if (most == null || (access != null && access.compareTo(most) > 0)) most = access;
        }
        return Optional.ofNullable(most);
    }

    private static @Nullable Access ofValue(String value, List<String> modes) {
        if (MODES.contains(value)) return modes.contains(value) ? OPEN : CLOSED;
        for (Access access : values()) {
            if (access.values.contains(value)) return access;
        }
        return null;
    }
}
