package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.query.search.UpDownPath;

/** Turns edges of the hierarchy back into the places they pass. It belongs to one router. */
public interface Unpacker {
    /** Extends a path that ends where the hops begin. */
    void unpack(UpDownPath hops, PathBuffer path);
}
