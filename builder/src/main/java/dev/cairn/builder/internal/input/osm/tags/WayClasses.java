package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Words;
import java.util.List;

/** The class of a way is one of its tags. A profile may name a usual value of {@code highway} without that key. */
final class WayClasses {
    /** In the order in which they count. */
    static final List<String> KEYS = List.of("highway", "route", "railway", "public_transport", "man_made");

    private static final List<String> HIGHWAYS = Words.of(
            "motorway motorway_link trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link"
                    + " unclassified residential living_street service road track busway pedestrian footway cycleway bridleway"
                    + " path steps corridor elevator platform");

    private WayClasses() {}

    static Tags.Tag of(Tags way) {
        for (String key : KEYS) {
            String value = way.get(key);
            if (!value.isEmpty()) return new Tags.Tag(key, value);
        }
        return new Tags.Tag("", "");
    }

    static Tags.Tag named(String name) {
        return name.contains("=") ? Tags.Tag.of(name) : new Tags.Tag("highway", name);
    }

    /** The shorter name of a class that a profile names. It refuses a word that may be misspelt. */
    static String checked(String name) {
        Tags.Tag tag = named(name);
        if (tag.key().equals("highway") && HIGHWAYS.contains(tag.value())) return tag.value();
        if (!name.contains("="))
            throw new IllegalArgumentException(
                    BadInput.quote(name) + " is no usual value of highway; if it is meant, put highway= before it");
        if (!KEYS.contains(tag.key()) || tag.value().isEmpty() || tag.value().equals("*"))
            throw new IllegalArgumentException(
                    BadInput.quote(name) + " is no class of way, which is one value of " + String.join(", ", KEYS));
        return tag.key() + "=" + tag.value();
    }
}
