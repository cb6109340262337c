package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.memory.Numbers;

/** The sections of a file that is open, or of one that is still being written, whether they are packed or not. */
public interface Sections {
    boolean has(Section section);

    /** A section that the file must have. */
    Numbers numbers(Section section);

    /** A section that must have exactly {@code size} elements. */
    default Numbers numbers(Section section, long size) {
        Numbers numbers = numbers(section);
        if (numbers.size() != size)
            throw FormatException.damaged(section.label() + " has " + numbers.size() + " elements, not " + size);
        return numbers;
    }
}
