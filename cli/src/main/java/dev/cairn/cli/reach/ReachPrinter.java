package dev.cairn.cli.reach;

import dev.cairn.cli.pictures.Picture;
import dev.cairn.runtime.Router;
import java.io.IOException;

/** Prints what is in reach on one kind of map. */
public interface ReachPrinter {
    void print(Router router) throws IOException;

    /** Comes second, as the colours depend on the farthest place. Searching again needs less memory than keeping the first search. */
    void paint(Router router, Picture picture);
}
