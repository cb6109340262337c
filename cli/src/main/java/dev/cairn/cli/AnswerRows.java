package dev.cairn.cli;

import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.internal.answer.Answers;
import dev.cairn.runtime.internal.answer.Notation;
import dev.cairn.runtime.internal.text.Decimals;
import java.util.List;

/** The tab-separated rows that {@code batch} and {@code matrix} print. */
final class AnswerRows {
    private final RouteIndex index;
    private final Notation notation;
    private final boolean paths;

    AnswerRows(RouteIndex index, Notation notation, boolean paths) {
        this.index = index;
        this.notation = notation;
        this.paths = paths;
    }

    StringBuilder header(List<String> extraNames) {
        StringBuilder row =
                new StringBuilder(String.join("\t", QueryFile.columns(notation))).append("\tstatus\tlength");
        if (paths) row.append(index.isGrid() ? "\tturns\tpath" : "\tpath");
        return end(row, extraNames);
    }

    /** Answers one query, and returns the length. */
    double answer(StringBuilder rows, QueryFile.Pair pair, Router router, Route route) {
        double length;
        if (paths) {
            router.route(pair.from(), pair.to(), route);
            length = route.length();
        } else {
            length = router.distance(pair.from(), pair.to());
        }
        begin(rows, String.join("\t", pair.fields()), pair.from(), pair.to(), length);
        if (paths) appendPath(rows, route);
        end(rows, pair.extras());
        return length;
    }

    /** Appends the places, the status and the length. */
    StringBuilder begin(StringBuilder rows, String places, int from, int to, double length) {
        Status status = Answers.status(index, from, to, length);
        rows.append(places).append('\t').append(Answers.word(status)).append('\t');
        return status == Status.OK ? Decimals.append(rows, length) : rows;
    }

    private void appendPath(StringBuilder rows, Route route) {
        if (index.isGrid()) rows.append('\t');
        if (index.isGrid() && route.size() > 0) Decimals.append(rows, route.turns());
        rows.append('\t');
        for (int i = 0; i < route.size(); i++) notation.append(i == 0 ? rows : rows.append(' '), route.node(i));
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
