package dev.cairn.text.table;

import dev.cairn.text.io.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A column that a reader wants.
 *
 * @param name as the manual and Cairn's own output have it
 * @param quantities what a header may call its numbers; the first goes before the others
 */
public record Field(String name, Role role, List<Quantity> quantities, Need need) {
    /** Columns of an edge list that may hold numbers, but never its weights. Nor do the {@link DirectionColumns}. */
    private static final Set<String> NO_WEIGHTS =
            Set.copyOf(Words.of("type label name key timeset gid fid ogcfid index unnamed:0"));

    public static final Field X = of("x", Quantity.X, Quantity.COLUMN);
    public static final Field Y = of("y", Quantity.Y, Quantity.ROW);
    public static final Field WORLD_X = of("x", Quantity.X);
    public static final Field WORLD_Y = of("y", Quantity.Y);
    public static final Field LONGITUDE = of("lon", Quantity.LONGITUDE, Quantity.X);
    public static final Field LATITUDE = of("lat", Quantity.LATITUDE, Quantity.Y);
    public static final Field ID = of("node", Quantity.NODE, Quantity.ID);
    public static final Field WEIGHT = of("weight", Quantity.WEIGHT, Quantity.COST, Quantity.TIME, Quantity.DISTANCE);
    public static final Field COST = of("cost", Quantity.COST, Quantity.WEIGHT);
    public static final Field SPEED = of("km/h", Quantity.SPEED);

    /** A column that is found only by its very name, or by the user's choice. */
    public static Field text(String name) {
        return of(name).optional();
    }

    /** How a table may do without a field. */
    public enum Need {
        REQUIRED,
        /** It may be missing only if no column could hold it. */
        DISPENSABLE,
        /** It is found only by name, and may be empty. */
        OPTIONAL
    }

    boolean isOptional() {
        return need == Need.OPTIONAL;
    }

    public Field dispensable() {
        return new Field(name, role, quantities, Need.DISPENSABLE);
    }

    private static Field of(String name, Quantity... quantities) {
        return new Field(name, Role.NONE, List.of(quantities), Need.REQUIRED);
    }

    /** This field of one end, such as {@code from_x}. That of an id is just {@code from}. */
    public Field as(Role other) {
        String prefix = other.name().toLowerCase(Locale.ROOT);
        return new Field(isId() ? prefix : prefix + "_" + name, other, quantities, need);
    }

    public Field named(String other) {
        return new Field(other, role, quantities, need);
    }

    public Field optional() {
        return new Field(name, role, quantities, Need.OPTIONAL);
    }

    /** Whether a user may mean it by a name, which for a speed need not have the slash. */
    public boolean isCalled(String other) {
        return ColumnName.keyOf(other).equals(ColumnName.keyOf(name))
                || (isSpeed() && Quantity.of(other) == Quantity.SPEED);
    }

    /** OSRM's files of speeds have no header, and may have a rate and a comment after the speed. */
    static boolean areOpenEnded(List<Field> fields) {
        return fields.stream().anyMatch(Field::isSpeed);
    }

    private boolean isSpeed() {
        return quantities.contains(Quantity.SPEED);
    }

    /** Whether nothing in a name speaks against this field. */
    boolean admits(ColumnName column) {
        if (quantities.contains(Quantity.WEIGHT)
                && (NO_WEIGHTS.contains(column.key()) || DirectionColumns.tellsDirection(column.text()))) return false;
        boolean fitsRole = column.role() == role
                || (role == Role.NONE ? column.role() != Role.REVERSE : column.role() == Role.NONE);
        return fitsRole && (column.quantity() == null || quantities.contains(column.quantity()));
    }

    /** How well a name says that it is this field: 0 is best, and -1 means that it does not. */
    int rank(ColumnName column) {
        if (column.key().equals(ColumnName.keyOf(name))) return 0;
        if (!admits(column) || (role != Role.NONE && column.role() != role)) return -1;
        if (column.quantity() == null) return isId() && column.role() != Role.NONE ? (column.isPlain() ? 1 : 10) : -1;
        return (column.isPlain() ? 1 : 10) + quantities.indexOf(column.quantity());
    }

    /** Degrees, metres and speeds have three decimals far more often than thousands. */
    boolean mayBeThousands() {
        return !Set.of(
                        List.of(Quantity.X),
                        List.of(Quantity.Y),
                        LONGITUDE.quantities,
                        LATITUDE.quantities,
                        SPEED.quantities)
                .contains(quantities);
    }

    private boolean isId() {
        return quantities.contains(Quantity.ID);
    }
}
