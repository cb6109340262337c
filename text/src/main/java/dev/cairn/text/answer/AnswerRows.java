package dev.cairn.text.answer;

import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.QueryFile;
import dev.cairn.text.place.Trip;
import java.util.List;

/** The tab-separated rows that {@code batch} and {@code matrix} print. */
public final class AnswerRows {
    private final Notation notation;
    private final boolean paths;
    private final boolean snaps;

    public AnswerRows(Notation notation, boolean paths, boolean snaps) {
        this.notation = notation;
        this.paths = paths;
        this.snaps = snaps;
    }

    public void header(Printer out, List<String> extraNames) {
        out.text(String.join("\t", notation.columns())).text("\tstatus\tlength");
        notation.figureName(paths).ifPresent(name -> out.symbol('\t').text(name));
        end(out.text(paths ? "\tpath" : "").text(snaps ? "\tsnapped" : ""), extraNames);
    }

    /** Answers one query, and returns the length, which is infinite if there is no route. */
    public double answer(Printer out, QueryFile.Pair pair, Router router, Trip trip) {
        boolean found = trip.find(router, pair.from(), pair.to(), paths) == Status.OK;
        double length = found ? trip.length() : Double.POSITIVE_INFINITY;
        begin(out, pair, length);
        if (notation.figureName(paths).isPresent()) {
            out.symbol('\t');
            if (found) out.decimal(trip.figure());
        }
        if (paths) Answers.printPath(out.symbol('\t'), trip);
        if (snaps) out.symbol('\t').text(pair.from().snappedWith(pair.to()));
        end(out, pair.extras());
        return length;
    }

    /** Prints the places, the status and the length. */
    public Printer begin(Printer out, QueryFile.Pair pair, double length) {
        Status status = pair.from().towards(pair.to(), Double.isFinite(length));
        for (String field : pair.fields()) out.text(field).symbol('\t');
        out.text(Answers.word(status)).symbol('\t');
        if (status == Status.OK) out.decimal(length);
        return out;
    }

    private static void end(Printer out, List<String> extras) {
        for (String extra : extras) out.symbol('\t').text(asText(extra));
        out.symbol('\n');
    }

    /** Keeps a user's text in one field, and keeps a spreadsheet from taking it for a formula. */
    private static String asText(String field) {
        String text = field.matches("(?s)\\s*[-+=@].*") && !field.matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?")
                ? "'" + field
                : field;
        return text.chars().anyMatch(c -> c == '"' || c == '\t' || c == '\n')
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
