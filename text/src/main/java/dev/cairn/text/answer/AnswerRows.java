package dev.cairn.text.answer;

import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.QueryFile;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The tab-separated rows that {@code batch} and {@code matrix} print. */
public record AnswerRows(Notation notation, boolean paths, boolean snaps, boolean jumps) {
    /** Only between smoothed waypoints could a jump be taken for a line. */
    public AnswerRows(Notation notation, boolean paths, boolean snaps) {
        this(notation, paths, snaps, notation.smooths() && notation.mayJump());
    }

    /** A column of the input whose name is taken gets another. */
    public void header(Printer out, List<String> extraNames) {
        List<String> names = new ArrayList<>(notation.columns());
        names.addAll(List.of("status", "length"));
        notation.figureName(paths).ifPresent(names::add);
        if (paths) names.add("path");
        if (snaps) names.add("snapped");
        List<String> last = new ArrayList<>();
        if (notation.addsMetres()) last.add("metres");
        if (notation.nearest()) last.add(Answers.MOVED_TO);
        if (notation.smooths()) last.addAll(List.of(Answers.SMOOTH_LENGTH, Answers.WAYPOINTS));
        if (jumps) last.add(Answers.JUMPS);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(names);
        taken.addAll(last);
        for (String extra : extraNames) {
            String name = extra;
            for (int copy = 1; !extra.isEmpty() && !taken.add(name); copy++)
                name = "input_" + extra + (copy > 1 ? "_" + copy : "");
            names.add(asText(name));
        }
        names.addAll(last);
        out.text(String.join("\t", names)).symbol('\n');
    }

    /** Whether a row has more than a matrix of lengths can give. */
    public boolean needRoutes() {
        return paths || notation.figureName(paths).isPresent() || notation.addsMetres() || notation.smooths();
    }

    /** Answers one query, and returns the length, which is infinite if there is no route. */
    public double answer(Printer out, QueryFile.Pair pair, Router router, Trip trip) {
        boolean found = trip.find(router, pair.from(), pair.to(), paths) == Status.OK;
        double length = found ? trip.length() : Double.POSITIVE_INFINITY;
        print(
                out,
                pair,
                length,
                found && notation.figureName(paths).isPresent() ? trip.figure() : Double.NaN,
                trip,
                found && trip.fallsShort());
        return length;
    }

    /** The same for a pair whose length a matrix has given. Rows must not {@link #needRoutes}. */
    public void answer(Printer out, QueryFile.Pair pair, double length, Router router, Trip trip) {
        if (trip.mayMove(pair.from(), pair.to(), length)) answer(out, pair, router, trip);
        else print(out, pair, length, Double.NaN, trip, false);
    }

    /** The same for a pair on roads whose seconds and metres a table has given. Rows must have no paths. */
    public void answer(Printer out, QueryFile.Pair pair, double seconds, double metres, RoadTrip trip) {
        print(out, pair, seconds, metres, trip, false);
    }

    private void print(Printer out, QueryFile.Pair pair, double length, double figure, Trip trip, boolean fallsShort) {
        Status status = pair.from().towards(pair.to(), Double.isFinite(length));
        boolean found = status == Status.OK;
        for (String field : pair.fields()) out.text(field).symbol('\t');
        out.text(Answers.word(status));
        out.symbol('\t');
        if (Double.isFinite(length)) out.length(length);
        if (notation.figureName(paths).isPresent()) number(out, figure);
        if (paths) Answers.printPath(out.symbol('\t'), trip);
        if (snaps) out.symbol('\t').text(pair.from().snappedWith(pair.to()));
        for (String extra : pair.extras()) out.symbol('\t').text(asText(extra));
        if (notation.addsMetres()) number(out, found ? trip.metres() : Double.NaN);
        if (notation.nearest()) out.symbol('\t');
        if (fallsShort) Answers.printPoint(out, trip, trip.size() - 1);
        if (notation.smooths()) printSmoothed(out, found, trip);
        out.symbol('\n');
    }

    private void printSmoothed(Printer out, boolean found, Trip trip) {
        out.symbol('\t');
        if (found) out.length(trip.smoothLength());
        out.symbol('\t');
        if (found) Answers.printWaypoints(out, trip);
        if (jumps) out.symbol('\t');
        if (jumps && found) Answers.printJumps(out, trip);
    }

    private static void number(Printer out, double value) {
        out.symbol('\t');
        if (Double.isFinite(value)) out.decimal(value);
    }

    /** Keeps a user's text in one field, from being a formula, and from commanding a terminal. */
    private static String asText(String field) {
        String text = Controls.shown(Formulas.defused(field));
        return text.chars().anyMatch(c -> c == '"' || c == '\t' || c == '\n')
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
