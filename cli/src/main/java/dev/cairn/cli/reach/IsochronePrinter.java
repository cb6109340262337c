package dev.cairn.cli.reach;

import dev.cairn.cli.batch.FarSnaps;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.pictures.Picture;
import dev.cairn.runtime.Router;
import dev.cairn.text.answer.Json;
import dev.cairn.text.reach.Isochrones;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Prints the junctions of roads, or their outlines.
 *
 * @param named the places as the user wrote them
 */
public record IsochronePrinter(Isochrones reach, boolean asOutlines, List<String> named, Streams streams)
        implements ReachPrinter {
    @Override
    public void print(Router router) throws IOException {
        if (asOutlines) streams.println(Json.of(reach.outlines(router)));
        else printRows(router);
        List<Double> moved = reach.snappedMetres();
        for (int i = 0; i < moved.size(); i++) {
            if (moved.get(i) > FarSnaps.FAR_METRES)
                streams.err().println(named.get(i) + " moves " + Math.round(moved.get(i)) + " m to a road");
        }
    }

    private void printRows(Router router) throws IOException {
        Rows rows = new Rows(Isochrones.COLUMNS, streams);
        reach.list(router, (lon, lat, seconds) -> {
            rows.add((sink, column) -> sink.decimal(column == 0 ? lon : column == 1 ? lat : seconds));
            return true;
        });
        rows.finish();
    }

    @Override
    public void paint(Router router, Picture picture) {
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        reach.list(router, (lon, lat, seconds) -> {
            times.accept(seconds);
            return true;
        });
        reach.list(router, picture.junctionPainter(times.getMax()));
    }
}
