package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.Contents;
import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.SectionEntry;
import dev.cairn.runtime.internal.file.format.TextPairs;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What a file says about itself. It is a copy, and outlives the index.
 *
 * @since 0.1
 */
public final class IndexInfo {
    private final Contents contents;
    private final Map<String, String> notes;
    private final Map<String, Long> counts = new LinkedHashMap<>();

    IndexInfo(IndexFile file) {
        contents = file.contents();
        notes = TextPairs.decode(file, Section.NOTES);
        try {
            TextPairs.decode(file, Section.COUNTS).forEach((name, count) -> counts.put(name, Long.valueOf(count)));
        } catch (NumberFormatException e) {
            throw FormatException.damaged("one of its counts is no number", e);
        }
    }

    /** {@return the version of the file's format} */
    public int formatVersion() {
        return contents.header().version();
    }

    /** {@return the length of the file in bytes} */
    public long bytes() {
        return contents.header().fileLength();
    }

    /** {@return how the index was built: its {@code kind}, its {@code input}, the rules, and more} */
    public Map<String, String> notes() {
        return Collections.unmodifiableMap(notes);
    }

    /** {@return what the builder counted: {@code nodes}, {@code edges}, and more} */
    public Map<String, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** {@return the bytes of each section} Where two sections are the same bytes, the second has 0. */
    public Map<String, Long> sections() {
        Map<String, Long> sections = new LinkedHashMap<>();
        Set<Long> offsets = new HashSet<>();
        for (SectionEntry entry : contents.entries()) {
            sections.put(entry.name(), offsets.add(entry.offset()) ? entry.length() : 0);
        }
        return Collections.unmodifiableMap(sections);
    }
}
