package dev.cairn.cli.reach;

import dev.cairn.cli.console.Streams;
import dev.cairn.cli.pictures.Picture;
import dev.cairn.runtime.Router;
import dev.cairn.text.place.ReachRows;
import java.io.IOException;

/** Prints the cells of a grid or the nodes of a graph. */
public final class NodePrinter implements ReachPrinter {
    private final ReachRows reach;
    private final Streams streams;
    private double farthest;

    public NodePrinter(ReachRows reach, Streams streams) {
        this.reach = reach;
        this.streams = streams;
    }

    @Override
    public void print(Router router) throws IOException {
        Rows rows = new Rows(reach.columns(), streams);
        reach.find(router, (node, length, next) -> {
            rows.add((sink, column) -> reach.write(node, length, next, column, sink));
            farthest = length;
            return true;
        });
        rows.finish();
    }

    @Override
    public void paint(Router router, Picture picture) {
        reach.find(router, picture.reachPainter(farthest));
    }
}
