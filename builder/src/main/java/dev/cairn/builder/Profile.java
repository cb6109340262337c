package dev.cairn.builder;

import dev.cairn.builder.internal.input.osm.tags.ProfileSource;
import dev.cairn.builder.internal.input.osm.tags.Profiles;
import dev.cairn.text.io.TextRules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/**
 * Who travels on OpenStreetMap roads. It decides which ways are open, in which directions, and how fast.
 *
 * @since 0.1
 */
public enum Profile {
    /** A private car. */
    CAR,
    /** A bicycle. */
    BIKE,
    /** A walker. */
    FOOT,

    /**
     * A delivery van of 3.5 t, which may use private roads to reach a stop.
     *
     * @since 0.3
     */
    VAN,

    /**
     * A truck of 18 t, which may do so too.
     *
     * @since 0.3
     */
    TRUCK;

    /**
     * {@return this profile, whole, as a file for {@link IndexBuilder#profile(java.nio.file.Path)} would have it}
     *
     * @since 0.3
     */
    public String text() {
        try {
            return Profiles.read(source(), TextRules.QUIET).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ProfileSource source() {
        return new ProfileSource.BuiltIn(name().toLowerCase(Locale.ROOT));
    }
}
