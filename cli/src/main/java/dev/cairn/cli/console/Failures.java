package dev.cairn.cli.console;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.text.error.Hint;
import dev.cairn.text.error.Setting;
import dev.cairn.text.number.Sizes;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Puts a failure into words for a user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof NoSuchFileException missing) return missing.getFile() + ": no such file";
        if (failure instanceof AccessDeniedException denied) return denied.getFile() + ": permission denied";
        if (failure instanceof OutOfMemoryError) {
            return Flags.spell(
                    "out of memory with a heap of "
                            + Sizes.inWords(Runtime.getRuntime().maxMemory()) + "; allow more",
                    Setting.HEAP.suchAs("8g"));
        }
        if (failure instanceof IllegalAccessError)
            return "run the jar with java -jar, or give the JVM --add-opens java.base/jdk.internal.misc=ALL-UNNAMED";
        if (failure instanceof InternalError)
            return "a mapped file changed while it was read; replace an index only by renaming";

        if (failure instanceof UncheckedIOException unchecked) return describe(requireNonNull(unchecked.getCause()));
        String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        if (failure instanceof IndexFileException.NotAnIndex) return message + "; make one with 'cairn build'";
        return Hint.of(failure).map(hint -> Flags.spell(message, hint)).orElse(message);
    }

    /** Why no route can begin or end at a place, whose status is not {@code OK}. */
    public static String ofPlace(String place, Status status, RouteIndex index) {
        if (status != Status.BLOCKED) return place + " is outside the map";
        String footprint = index.info().notes().get("footprint");
        return place + " is blocked" + (footprint == null ? "" : " for a footprint of " + footprint);
    }
}
