package dev.cairn.text.table;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Hint;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the lines before a table's first row: titles, comments, and perhaps a header. A line that
 * {@link ColumnMatch#grade} is certain of is the header wherever it stands. Any other is the header only by standing
 * just above the first row.
 */
final class Preamble {
    private static final Pattern TWO_PLACES = Pattern.compile("\\s*[^\\s,]+,[^\\s,]+\\s+[^\\s,]+,[^\\s,]+\\s*");

    /** A line of more cells is a row of a grid, and not worth looking at for names. */
    private static final int MOST_COLUMNS = 1 << 12;

    private final Lines lines;
    private final List<Field> fields;
    private final List<String> required;
    private final ColumnChoice choice;

    /** The fewest values that a row has. */
    private final long least;

    private final List<Lines.Line> above = new ArrayList<>();

    Preamble(Lines lines, List<Field> fields) {
        this.lines = lines;
        this.fields = fields;
        least = fields.stream()
                .filter(field -> field.need() == Field.Need.REQUIRED)
                .count();
        choice = new ColumnChoice(lines.columns(), fields);
        required = fields.stream()
                .filter(field -> !field.isOptional())
                .map(Field::name)
                .toList();
    }

    /** Leaves the lines at the first row. */
    Layout read() throws IOException {
        for (String text; above.size() < Table.MOST_TITLE_LINES && (text = lines.nextFilled()) != null; ) {
            Lines.Line line = lines.mark(text);
            for (Separator separator : separatorsOf(text)) {
                if (isHeader(text, separator)) return under(line, names(text, separator), separator);
            }
            for (Separator separator : Cells.isComment(text) ? List.<Separator>of() : separatorsOf(text)) {
                if (!isRow(Cells.withoutEmptyEnd(separator.split(text)), separator)) continue;
                lines.unread(text);
                return before(line, separator);
            }
            above.add(line);
        }
        if (above.isEmpty()) return headless(Separator.TAB, 1);
        if (!choice.names().isEmpty()) throw noChosenHeader();
        Lines.Line last = above.get(above.size() - 1);
        for (Separator separator : separatorsOf(last.text())) {
            if (above.size() == 1 && new ColumnMatch(names(last.text(), separator), fields).isEnough())
                return under(above.remove(0), names(last.text(), separator), separator);
        }
        throw lines.error(
                above.stream()
                        .filter(line -> hasDigit(line) || namesAColumn(line))
                        .findFirst()
                        .orElse(above.get(0))
                        .number(),
                needs());
    }

    private boolean isHeader(String text, Separator separator) {
        if (choice.names().isEmpty()) return ColumnMatch.grade(text, separator, fields) == HeaderGrade.CERTAIN;
        List<String> names = names(text, separator);
        // A title may mention a column too.
        return choice.missingIn(names).isEmpty()
                && (choice.names().size() > 1
                        || (names.size() >= least && match(names).isEnough()));
    }

    private ColumnMatch match(List<String> names) {
        ColumnMatch match = new ColumnMatch(names, fields, choice);
        match.completeByPosition();
        match.findReverse();
        return match;
    }

    /** Blames the line that comes closest. */
    private BadInput noChosenHeader() {
        Function<Lines.Line, List<String>> missing = line -> Stream.of(Separator.values())
                .map(separator -> choice.missingIn(names(line.text(), separator)))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        Lines.Line closest = above.stream()
                .min(Comparator.comparingInt(line -> missing.apply(line).size()))
                .orElseThrow();
        return lines.error(
                closest.number(),
                missing.apply(closest).stream()
                        .findFirst()
                        .map(name -> "the header has no column " + BadInput.quote(name))
                        .orElse(needs()));
    }

    private static boolean hasDigit(Lines.Line line) {
        return line.text().chars().anyMatch(Character::isDigit);
    }

    private boolean namesAColumn(Lines.Line line) {
        return separatorsOf(line.text()).stream()
                .flatMap(separator -> names(line.text(), separator).stream())
                .map(ColumnName::of)
                .anyMatch(ColumnName::isUnderstood);
    }

    private List<Separator> separatorsOf(String text) {
        return Stream.of(Separator.values())
                .filter(separator -> separator != Separator.PLACES
                        || (required.size() == 4 && TWO_PLACES.matcher(text).matches()))
                .toList();
    }

    /** A header may stand in a comment, as numpy writes it. */
    static List<String> names(String line, Separator separator) {
        List<String> cells = separator.split(line.replaceFirst("^# ", ""));
        return cells.size() > MOST_COLUMNS ? List.of() : cells;
    }

    private boolean isRow(List<String> cells, Separator separator) {
        if (!choice.names().isEmpty() || isPandasHeader(cells)) return false;
        if (cells.stream().filter(Cells::isValue).count() < least) return false;
        if (!choice.isEmpty()) return choice.fitsRow(cells);
        if (Field.areOpenEnded(fields) && cells.stream().limit(required.size()).allMatch(Cells::isValue)) return true;
        return Cells.areMostlyValues(cells)
                || (!above.isEmpty()
                        && Cells.withoutEmptyEnd(names(
                                                above.get(above.size() - 1).text(), separator))
                                        .size()
                                == cells.size());
    }

    /** The unnamed columns of a frame are numbered, after an empty name for its index. */
    private boolean isPandasHeader(List<String> cells) {
        return (cells.size() == required.size() + 1 || !choice.isEmpty())
                && Numbering.of(cells).equals(new Numbering(true, "", 0));
    }

    /** The line above the first row is its header if it has as many cells, or says what columns hold. */
    private Layout before(Lines.Line row, Separator separator) throws BadInput {
        int width = Cells.withoutEmptyEnd(separator.split(row.text())).size();
        above.removeIf(
                line -> Cells.withoutEmptyEnd(separator.split(line.text())).isEmpty());
        if (!above.isEmpty()) {
            Lines.Line last = above.get(above.size() - 1);
            List<String> cells = Cells.withoutEmptyEnd(names(last.text(), separator));
            if (isPandasHeader(cells) || standsAsHeader(last, cells, width, separator))
                return under(
                        above.remove(above.size() - 1),
                        separator == Separator.SPACES && cells.size() == 2 * width
                                ? inPairs(cells)
                                : names(last.text(), separator),
                        separator);
        }
        if (!choice.isEmpty()) return byChoice(row, separator);
        if (width < required.size() || (width > required.size() && !Field.areOpenEnded(fields)))
            throw new BadInput(
                    lines.where(row.number()),
                    "the row has " + width + " fields, but " + needs()
                            + ", under a header or alone in that order; else name them",
                    byPosition());
        passOverTitles(separator, true);
        return headless(separator, row.number());
    }

    /** With no header, the columns are named by their positions. */
    private Layout byChoice(Lines.Line row, Separator separator) throws BadInput {
        List<String> names = IntStream.rangeClosed(
                        1, separator.split(row.text()).size())
                .mapToObj(String::valueOf)
                .toList();
        String found = "the row has " + names.size() + " fields";
        ColumnMatch match = checkedMatch(row, names, found);
        // What is left over is more often an id or a time than a weight.
        if (!match.isSure() && least < required.size()) throw unclear(row, found);
        if (!match.isSure()) lines.notice(row.number(), "reading " + match.reading());
        passOverTitles(separator, true);
        return new Layout(separator, names, match.columns(), row.number(), false, titles());
    }

    private ColumnMatch checkedMatch(Lines.Line line, List<String> names, String found) throws BadInput {
        String fault = choice.fault(names);
        if (fault != null) throw lines.error(line.number(), fault);
        ColumnMatch match = match(names);
        ColumnMatch.Conflict conflict = match.conflict();
        if (conflict != null)
            throw new BadInput(lines.where(line.number()), conflict.cause(), Setting.COLUMNS.suchAs(conflict.choice()));
        if (!match.isEnough()) throw unclear(line, found);
        return match;
    }

    private BadInput unclear(Lines.Line line, String found) {
        return new BadInput(
                lines.where(line.number()),
                found + ", but " + needs() + "; say which they are"
                        + (least < required.size() ? ", with none for one that it lacks" : ""),
                byPosition());
    }

    private Hint byPosition() {
        return Setting.COLUMNS.suchAs(IntStream.range(0, required.size())
                .mapToObj(i -> required.get(i) + "=" + (i + 1))
                .collect(Collectors.joining(",")));
    }

    private List<String> titles() {
        return above.stream().map(Lines.Line::text).toList();
    }

    /** Names of two words each, as in {@code Start X Start Y}. */
    private static List<String> inPairs(List<String> words) {
        return IntStream.range(0, words.size() / 2)
                .mapToObj(i -> words.get(2 * i) + " " + words.get(2 * i + 1))
                .toList();
    }

    /** Whether the line just above the first row is its header by standing there, whatever its {@link HeaderGrade}. */
    private boolean standsAsHeader(Lines.Line line, List<String> cells, int width, Separator separator) {
        if (cells.size() == width && Numbering.of(cells).isOfMadeUpNames()) return true;
        if (cells.size() == width
                && cells.stream().anyMatch(Cells::isClosed)
                && !hasDigit(line)
                && !Cells.isComment(line.text())
                && separator != Separator.SPACES) return true;
        if (cells.isEmpty() || cells.stream().anyMatch(Cells::mayBeValue)) return false;
        List<ColumnName> names = cells.stream().map(ColumnName::of).toList();
        boolean isUnderstood = names.stream().allMatch(ColumnName::isUnderstood);
        if (separator == Separator.PLACES
                && names.stream().map(ColumnName::role).toList().equals(List.of(Role.FROM, Role.TO))) return false;
        if (Cells.isComment(line.text())) return isUnderstood && cells.size() == width;
        return cells.size() == width
                || (isUnderstood && cells.size() > 1)
                || (cells.size() > width && separator != Separator.SPACES);
    }

    private Layout under(Lines.Line header, List<String> names, Separator separator) throws BadInput {
        ColumnMatch match = checkedMatch(
                header, names, "the header is " + BadInput.quote(header.text().strip()));
        passOverTitles(separator, false);
        if (!match.isSure()) lines.notice(header.number(), "reading " + match.reading());
        return new Layout(separator, names, match.columns(), header.number(), true, titles());
    }

    /** With no header between, a line that could be a row with a slip in it is one. */
    private void passOverTitles(Separator separator, boolean areAboveRows) throws BadInput {
        for (Lines.Line title : above) {
            if (Cells.isComment(title.text())) continue;

            boolean isNumbers = Stream.of(Separator.values())
                    .anyMatch(any -> Cells.areMostlyValues(Cells.withoutEmptyEnd(any.split(title.text()))));
            if (isNumbers || (areAboveRows && mayBeRow(title.text(), separator)))
                throw lines.error(
                        title.number(),
                        BadInput.quote(title.text().strip()) + " looks like a row, but is not "
                                + String.join(" ", required) + "; mend it, or put # before a title");
        }
        above.stream()
                .filter(title -> title.text().chars().anyMatch(Character::isLetterOrDigit))
                .forEach(lines::passOver);
    }

    private boolean mayBeRow(String text, Separator separator) {
        List<String> cells = Cells.withoutEmptyEnd(separator.split(text));
        if (Cells.mayHoldRow(text, required.size()) || (separator != Separator.SPACES && choice.mayBeRow(cells)))
            return true;
        if (cells.size() <= required.size() && !cells.isEmpty() && Cells.isValue(cells.get(0))) return true;
        // A sentence may have as many words as a row has cells, and a number among them.
        int numbers = separator == Separator.SPACES ? (cells.size() + 1) / 2 : 1;
        return cells.size() == required.size()
                && cells.stream().filter(Cells::mayBeValue).count() >= numbers;
    }

    private Layout headless(Separator separator, long line) {
        return new Layout(
                separator,
                required,
                fields.stream()
                        .mapToInt(field -> required.indexOf(field.name()))
                        .toArray(),
                line,
                false,
                titles());
    }

    private String needs() {
        return "the table needs the columns " + String.join(" ", required);
    }
}
