package dev.cairn.text.error;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The setting that an error concerns.
 *
 * @param example a value for the remedy with which the message ends, or empty if the setting is the fault
 * @param otherwise that of a second remedy
 */
public record Hint(
        Setting setting, String example, @Nullable Hint otherwise) implements Serializable {
    /** What begins a message's second remedy. */
    public static final String OR = "; or if ";

    /** This hint for the remedy before {@link #OR}, and another for the one after. */
    public Hint or(Hint second) {
        return new Hint(setting, example, second);
    }

    /** An error that may have one. */
    public interface Bearer {
        Optional<Hint> hint();
    }

    /** The hint of a failure, or of the first of its causes that has one. */
    public static Optional<Hint> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> cause instanceof Bearer bearer ? bearer.hint().stream() : Stream.empty())
                .findFirst();
    }
}
