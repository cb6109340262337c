package dev.cairn.text.table;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the wanted fields among a header's names: by what they say, and by position as far as they say nothing. */
final class ColumnMatch {
    static final int ABSENT = -1;

    /** A line with more cells is a header only by naming every field. */
    private static final int MOST_LOOSE_NAMES = 64;

    private final List<Field> fields;
    private final List<ColumnName> names;
    private final ColumnChoice choice;
    private final int[] columns;
    private boolean isSure = true;
    private @Nullable Conflict conflict;

    /** Why the names do not tell, and a choice of columns that would. */
    record Conflict(String cause, String choice) {}

    ColumnMatch(List<String> texts, List<Field> fields) {
        this(texts, fields, ColumnChoice.none(fields));
    }

    ColumnMatch(List<String> texts, List<Field> fields, ColumnChoice choice) {
        this.fields = fields;
        this.choice = choice;
        names = HeaderNames.namesOf(texts);
        columns = fields.stream()
                .mapToInt(field -> choice.has(field) ? choice.column(field, texts) : ABSENT)
                .toArray();
        for (int field = 0; field < columns.length; field++) {
            if (!choice.has(fields.get(field)) && fields.get(field).role() != Role.REVERSE) findByName(field);
        }
    }

    /**
     * The one answer to whether a line is a header. Words with only spaces between them may be a title, so they
     * must say more than cells with a tab, a semicolon or a comma between them.
     */
    static HeaderGrade grade(String line, Separator separator, List<Field> fields) {
        List<String> cells = Preamble.names(line, separator);
        if (cells.isEmpty() || Cells.areMostlyValues(cells)) return HeaderGrade.NONE;
        boolean isDelimited = separator.compareTo(Separator.SPACES) < 0 && cells.size() > 1;
        boolean hasValue = cells.stream().anyMatch(Cells::isValue);
        ColumnMatch all = new ColumnMatch(cells, fields);
        if (all.isVerbatim() || (all.isComplete() && isDelimited && !hasValue)) return HeaderGrade.CERTAIN;
        if (cells.stream().anyMatch(Decimals::isNumber) || fields.size() < 2 || cells.size() > MOST_LOOSE_NAMES)
            return HeaderGrade.NONE;
        if (all.isSurelyComplete()
                || ((isDelimited || line.matches("\\S+ \\S+"))
                        && new ColumnMatch(cells, fields.subList(0, 2)).isSurelyComplete()))
            return HeaderGrade.UNDERSTOOD;
        boolean namesLast = isDelimited
                && cells.size() == fields.size()
                && cells.stream().noneMatch(Cells::mayBeValue)
                && new ColumnMatch(cells, fields.subList(fields.size() - 1, fields.size())).isComplete();
        return namesLast ? HeaderGrade.POSSIBLE : HeaderGrade.NONE;
    }

    private void findByName(int field) {
        int[] ranks = names.stream().mapToInt(fields.get(field)::rank).toArray();
        int best = unused().map(column -> ranks[column])
                .filter(rank -> rank >= 0)
                .min()
                .orElse(-1);
        if (best < 0) return;
        int winner =
                unused().filter(column -> ranks[column] == best).findFirst().orElseThrow();
        int[] found = unused().filter(
                        column -> ranks[column] == best || (ranks[column] >= 0 && areRivals(winner, column)))
                .toArray();
        if (found.length > 1)
            conflict = new Conflict(
                    "both " + quoted(found[0]) + " and " + quoted(found[1]) + " could be "
                            + fields.get(field).name() + "; give that name to one of them alone, or choose one",
                    choosing(field, found[0]));
        columns[field] = winner;
        isSure &= names.get(winner).isPlain() || best == 0;
    }

    private String quoted(int column) {
        return BadInput.quote(names.get(column).text());
    }

    private String choosing(int field, int column) {
        String name = names.get(column).text();
        return fields.get(field).name() + "=" + (name.matches("[A-Za-z]\\w*") ? name : String.valueOf(column + 1));
    }

    /** Finds the cost of the way back, which must be in the unit of the weight. Call it once that has its column. */
    void findReverse() {
        int back = IntStream.range(0, columns.length)
                .filter(field -> fields.get(field).role() == Role.REVERSE)
                .findFirst()
                .orElse(ABSENT);
        int forth = fields.stream().map(Field::name).toList().indexOf(Field.WEIGHT.name());
        if (back == ABSENT || choice.has(fields.get(back)) || columns[forth] == ABSENT) return;
        int[] candidates = unused().filter(column -> fields.get(back).rank(names.get(column)) >= 0)
                .toArray();
        columns[back] = IntStream.of(candidates)
                .filter(column -> haveOneUnit(column, columns[forth]))
                .findFirst()
                .orElse(ABSENT);
        if (columns[back] != ABSENT || candidates.length == 0) return;
        int partner = unused().filter(
                        column -> names.get(column).role() == Role.NONE && haveOneUnit(column, candidates[0]))
                .findFirst()
                .orElse(columns[forth]);
        conflict = new Conflict(
                quoted(columns[forth]) + " and " + quoted(candidates[0])
                        + " may be in different units; choose the two that go together",
                choice.has(fields.get(forth))
                        ? choosing(forth, columns[forth]) + "," + choosing(back, columns[forth])
                        : choosing(forth, partner) + "," + choosing(back, candidates[0]));
    }

    private boolean haveOneUnit(int one, int other) {
        return names.get(one).unit().equals(names.get(other).unit());
    }

    /** Whether it lacks only fields that the table can do without. */
    boolean isEnough() {
        return IntStream.of(missing())
                .mapToObj(fields::get)
                .allMatch(field -> field.need() == Field.Need.DISPENSABLE
                        && unused().noneMatch(column ->
                                !names.get(column).key().isEmpty() && field.admits(names.get(column))));
    }

    /** Whether a time or a distance is the weight, where a table has both, only the user knows. */
    private boolean areRivals(int one, int other) {
        return Stream.of(Quantity.TIME, Quantity.DISTANCE)
                .allMatch(quantity -> names.get(one).quantity() == quantity
                        || names.get(other).quantity() == quantity);
    }

    private IntStream unused() {
        return IntStream.range(0, names.size())
                .filter(column -> IntStream.of(columns).noneMatch(used -> used == column));
    }

    private int[] missing() {
        return IntStream.range(0, columns.length)
                .filter(field ->
                        columns[field] == ABSENT && !fields.get(field).isOptional() && !choice.has(fields.get(field)))
                .toArray();
    }

    boolean isComplete() {
        return missing().length == 0;
    }

    /** Whether the names alone, with every word understood, say where each field is. */
    private boolean isSurelyComplete() {
        completeByPosition();
        return isComplete() && isSure;
    }

    /** Whether every field has the very name that was asked for. */
    private boolean isVerbatim() {
        return isComplete()
                && IntStream.range(0, columns.length)
                        .allMatch(field ->
                                columns[field] == ABSENT || fields.get(field).rank(names.get(columns[field])) == 0);
    }

    /** Whether there is nothing to tell the user about how the names were read. */
    boolean isSure() {
        return isSure;
    }

    @Nullable
    Conflict conflict() {
        return conflict;
    }

    /** Gives the missing fields the columns that could be theirs, in order, unless there are more of those or fewer. */
    void completeByPosition() {
        int[] missing = missing();
        List<Integer> free = new ArrayList<>(unused().filter(column ->
                        !names.get(column).key().isEmpty()
                                && IntStream.of(missing)
                                        .anyMatch(field -> fields.get(field).admits(names.get(column))))
                .boxed()
                .toList());
        // A row's own number, or a note, stands beside columns whose names say more.
        if (free.size() > missing.length)
            free.removeIf(column ->
                    names.get(column).ordinal() < 0 && names.get(column).quantity() == null);
        if (free.size() > missing.length)
            free.removeIf(column -> names.get(column).key().equals("id"));
        if (free.size() != missing.length) return;
        boolean areNumbered = free.stream()
                .map(names::get)
                .allMatch(name -> name.ordinal() >= 0 && name.isPlain() && name.quantity() != null);
        if (areNumbered)
            free.sort(Comparator.comparingInt(column -> names.get(column).ordinal()));
        isSure &= areNumbered;
        for (int field : missing) {
            Field wanted = fields.get(field);
            free.stream()
                    .filter(column -> wanted.admits(names.get(column)))
                    .min(Comparator.comparing(
                            column -> names.get(column).quantity() == null && isNamedElsewhere(wanted, free)))
                    // Under a name such as 'blocked' stand flags, which must not be read as costs.
                    .filter(column -> !Cells.isClosed(names.get(column).text()))
                    .ifPresent(column -> {
                        columns[field] = column;
                        free.remove(column);
                    });
        }
    }

    /** Whether one of these columns says that it holds a coordinate of this field's kind. */
    private boolean isNamedElsewhere(Field field, List<Integer> free) {
        return !field.quantities().contains(Quantity.ID)
                && free.stream().map(names::get).anyMatch(name -> name.quantity() != null && field.admits(name));
    }

    /** For each field its column, or {@link #ABSENT}. */
    int[] columns() {
        return columns.clone();
    }

    String reading() {
        return IntStream.range(0, columns.length)
                .filter(field -> columns[field] != ABSENT)
                .mapToObj(field -> BadInput.quote(names.get(columns[field]).text()) + " as "
                        + fields.get(field).name())
                .collect(Collectors.joining(", "));
    }
}
