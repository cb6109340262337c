package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.io.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * The table of one profile, which a {@link Traveller} applies. Lists are words with spaces between. A class of way is
 * a value of {@code highway}, or a whole tag.
 */
final class Rules {
    /** A class of way: its speed in km/h, the keys of access that count on it, and what holds without any. */
    record Row(double kmh, List<String> modes, Keys keys, Access usual) {
        Row(double kmh, List<String> modes, Access usual) {
            this(kmh, modes, Access.keysOf(modes), usual);
        }
    }

    /** The traveller's size, for a key that gives the most that fits. */
    record Size(Keys keys, Function<String, OptionalDouble> unit, double value) {}

    final String name;

    /** The keys of access that apply, the most specific first. */
    final List<String> modes;

    final Map<Tags.Tag, Row> classes = new HashMap<>();
    final List<Tags.Tag> reserving = new ArrayList<>();
    final List<Tags.Tag> closing = new ArrayList<>();
    final Set<String> barriers = new HashSet<>();
    final List<Size> sizes = new ArrayList<>();

    Rules(String name, String modes) {
        this.name = name;
        this.modes = Words.of(modes);
    }

    /** Classes that are open unless a key of access says otherwise. */
    Rules open(double kmh, String names) {
        return add(names, new Row(kmh, modes, Access.OPEN));
    }

    /** Classes that are closed unless a key more specific than {@code access} opens them. */
    Rules ifAllowed(double kmh, String names) {
        return add(names, new Row(kmh, modes.subList(0, modes.size() - 1), Access.CLOSED));
    }

    /** The same, where {@code vehicle} is not enough either. */
    Rules ifNamed(double kmh, String names) {
        return add(names, named(kmh));
    }

    Row named(double kmh) {
        return new Row(
                kmh,
                modes.stream().filter(mode -> !mode.matches("vehicle|access")).toList(),
                Access.CLOSED);
    }

    /** Tags that do that to any class. */
    Rules reservedBy(String tags) {
        reserving.addAll(Tags.Tag.list(tags));
        return this;
    }

    /** Tags that close a way whatever its access. */
    Rules closedBy(String tags) {
        closing.addAll(Tags.Tag.list(tags));
        return this;
    }

    /** Values of {@code barrier} that stop it, unless a key of access says otherwise. */
    Rules stoppedBy(String kinds) {
        barriers.addAll(Words.of(kinds));
        return this;
    }

    Rules measures(double value, Function<String, OptionalDouble> unit, String keys) {
        Words.of(keys).forEach(key -> sizes.add(new Size(Keys.of(key), unit, value)));
        return this;
    }

    private Rules add(String names, Row row) {
        Words.of(names).forEach(one -> classes.put(Tags.Tag.of(one.contains("=") ? one : "highway=" + one), row));
        return this;
    }
}
