package dev.cairn.builder;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a build made.
 *
 * @since 0.1
 */
public final class BuildReport {
    private final IndexKind kind;
    private final Map<String, Long> counts;
    private final long bytes;

    BuildReport(IndexKind kind, Map<String, Long> counts, long bytes) {
        this.kind = kind;
        this.counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        this.bytes = bytes;
    }

    /** {@return the kind of the index} */
    public IndexKind kind() {
        return kind;
    }

    /** {@return the counts that the file records: {@code nodes}, {@code edges}, and more} */
    public Map<String, Long> counts() {
        return counts;
    }

    /** {@return the length of the file in bytes} */
    public long bytes() {
        return bytes;
    }
}
