package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.io.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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

    /**
     * Reads the hierarchy of access: the most specific mode that has a known value decides, and for one mode a
     * direction goes before none. Of several values, the most generous counts.
     *
     * @param modes the most specific first
     * @param direction {@code :forward}, {@code :backward} or empty
     */
    static Optional<Access> of(Tags tags, List<String> modes, String direction) {
        for (String mode : modes) {
            for (String key : List.of(mode + direction, mode, "access:" + mode)) {
                Optional<Access> access = ofKey(tags, key, modes);
                if (access.isPresent()) return access;
            }
        }
        return Optional.empty();
    }

    static Optional<Access> ofKey(Tags tags, String key, List<String> modes) {
        if (tags.get(key).isEmpty()) return Optional.empty();
        return tags.items(key).flatMap(value -> ofValue(value, modes).stream()).max(Comparator.naturalOrder());
    }

    private static Optional<Access> ofValue(String value, List<String> modes) {
        if (MODES.contains(value)) return Optional.of(modes.contains(value) ? OPEN : CLOSED);
        return Stream.of(values())
                .filter(access -> access.values.contains(value))
                .findFirst();
    }
}
