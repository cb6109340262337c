package dev.cairn.text.answer;

import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.number.Decimals;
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

    public StringBuilder header(List<String> extraNames) {
        StringBuilder row = new StringBuilder(String.join("\t", notation.columns())).append("\tstatus\tlength");
        notation.figureName(paths).ifPresent(name -> row.append('\t').append(name));
        return end(row.append(paths ? "\tpath" : "").append(snaps ? "\tsnapped" : ""), extraNames);
    }

    /** Answers one query, and returns the length, which is infinite if there is no route. */
    public double answer(StringBuilder rows, QueryFile.Pair pair, Router router, Trip trip) {
        boolean found = trip.find(router, pair.from(), pair.to(), paths) == Status.OK;
        double length = found ? trip.length() : Double.POSITIVE_INFINITY;
        begin(rows, pair, length);
        if (notation.figureName(paths).isPresent())
            rows.append('\t').append(found ? Decimals.format(trip.figure()) : "");
        if (paths) Answers.appendPath(rows.append('\t'), trip);
        if (snaps) rows.append('\t').append(pair.from().snappedWith(pair.to()));
        end(rows, pair.extras());
        return length;
    }

    /** Appends the places, the status and the length. */
    public StringBuilder begin(StringBuilder rows, QueryFile.Pair pair, double length) {
        Status status = pair.from().towards(pair.to(), Double.isFinite(length));
        for (String field : pair.fields()) rows.append(field).append('\t');
        rows.append(Answers.word(status)).append('\t');
        return status == Status.OK ? Decimals.append(rows, length) : rows;
    }

    private static StringBuilder end(StringBuilder row, List<String> extras) {
        for (String extra : extras) row.append('\t').append(asText(extra));
        return row.append('\n');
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
