package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.runtime.internal.map.changed.Changed;
import dev.cairn.text.error.BadInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;

/** The map that an index keeps, with the changes that have been made to it since it was read. */
public sealed interface EditedMap permits EditedGrid, StoredMap {
    /** Makes the changes that a file lists. */
    void change(BufferedInputStream in, Path file, GridReader grids) throws IOException;

    /** Makes those of an overlay of the same index. */
    void change(Changed overlay) throws BadInput;

    /** The map as it now stands, for a new build. */
    InputMap edited() throws BadInput;
}
