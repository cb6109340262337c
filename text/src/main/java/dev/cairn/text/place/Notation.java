package dev.cairn.text.place;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Heading;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the places of one index are written, and in what units its answers are. It is thread-safe. */
public interface Notation {
    static Notation of(RouteIndex index) {
        return of(index, false, null, false, null);
    }

    /**
     * With {@code world}, places and lengths are in metres. With {@code snap}, a blocked end moves up to so many cells. With {@code nearest}, a route may fall short of its target.
     * With {@code edits}, places and trips are those of the changed map.
     *
     * @throws BadSetting if the index cannot do that
     */
    static Notation of(
            RouteIndex index, boolean world, @Nullable Integer snap, boolean nearest, @Nullable Edits edits) {
        BadSetting.refuse(
                world && !index.capabilities().contains(Capability.WORLD_FRAME),
                Setting.WORLD.blamed(),
                "places in metres need an index built from a ROS map, which has a resolution and an origin");
        BadSetting.refuse(
                snap != null && (snap < 0 || !index.isGrid()),
                Setting.SNAP.blamed(),
                "snapping is for grids, and takes a number of cells from 0 up");
        BadSetting.refuse(
                nearest && !index.isGrid(),
                Setting.NEAREST.blamed(),
                "going to the nearest cell is for grids, and this is a graph");
        Overlay changes = edits == null ? null : edits.overlay();
        boolean hasCosts = index.capabilities().contains(Capability.COSTS) || (edits != null && edits.addsCosts());
        return index.roadMap()
                .<Notation>map(roads -> new RoadNotation(roads, changes))
                .orElseGet(() -> new NodeNotation(
                        index,
                        world ? index.worldFrame().orElseThrow() : null,
                        snap == null ? 0 : snap,
                        nearest,
                        changes,
                        world && (hasCosts || NodeNotation.hasPortals(index)),
                        false));
    }

    /** The columns of one place. */
    List<Field> fields();

    /** The columns of a query: both places, field by field. */
    default List<Field> queryFields() {
        return Stream.of(Role.FROM, Role.TO)
                .flatMap(end -> fields().stream().map(field -> field.as(end)))
                .toList();
    }

    default List<String> columns() {
        return queryFields().stream().map(Field::name).toList();
    }

    /** Whether lengths are costs in metres, so that the distance is worth giving {@linkplain Trip#metres beside them}. */
    default boolean addsMetres() {
        return false;
    }

    /** Whether a trip {@linkplain Trip#fallsShort may fall short}. */
    default boolean nearest() {
        return false;
    }

    /** Whether a trip may go through a portal. */
    default boolean mayJump() {
        return false;
    }

    /** Whether trips are smoothed. */
    default boolean smooths() {
        return false;
    }

    /**
     * The same with trips that are smoothed, if that is wanted.
     *
     * @throws BadSetting if the index cannot do that
     */
    default Notation smoothing(boolean wanted) {
        BadSetting.refuse(wanted, Setting.SMOOTH.blamed(), "smoothing is for grids, and this is a graph");
        return this;
    }

    default boolean takesHeadings() {
        return false;
    }

    /**
     * Reads a heading such as {@code NE}. An empty text gives null.
     *
     * @throws NumberFormatException if it is none
     * @throws BadSetting if the index takes none
     */
    default @Nullable Heading heading(String text, Setting setting) {
        if (text.isBlank()) return null;
        Heading heading = Stream.of(Heading.values())
                .filter(one -> one.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new NumberFormatException(
                        "a heading is one of E SE S SW W NW N NE, not " + BadInput.quote(text)));
        BadSetting.refuse(
                !takesHeadings(),
                setting.blamed(),
                "this index cannot count turns from a heading; that needs a grid, newly built as the kind turns");
        return heading;
    }

    /** The name of a trip's {@linkplain Trip#figure figure}, if it has one. */
    Optional<String> figureName(boolean withPath);

    /**
     * The place for one text for each of the {@link #fields}.
     *
     * @throws NumberFormatException with a message for the user
     */
    Place place(List<String> fields);

    Trip newTrip();

    /** Reads a place such as {@code 3,5}. */
    default Place place(String text) {
        List<String> numbers = Arrays.asList(text.split(",", -1));
        numbers.replaceAll(String::strip);
        if (numbers.size() == fields().size()) return place(numbers);
        throw new NumberFormatException("a place on this map is "
                + (fields().size() == 1
                        ? "one id"
                        : fields().stream().map(Field::name).collect(Collectors.joining(",")))
                + ", not '" + text + "'");
    }
}
