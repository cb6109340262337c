package dev.cairn.builder.internal.input.osm.tags;

import com.fasterxml.jackson.core.JsonToken;
import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the JSON of one profile. An {@link IllegalArgumentException} is a fault of the input. */
final class RulesReader {
    private static final int MOST_ITEMS = 1000;
    private static final int LONGEST_ITEM = 255;
    private static final double LEAST_FIGURE = 0.1;
    private static final int LONGEST_TURN = 3600;
    private static final Pattern TAG = Pattern.compile("[^=\\s]+=[^=\\s][^=]*");
    private static final Pattern SIDE = Pattern.compile("left|right");

    /** A slip in one would make a truck a walker. A key with a colon is taken on trust. */
    private static final Pattern MODE = Pattern.compile(
            "access|foot|wheelchair|dog|horse|ski|inline_skates|ice_skates|vehicle|bicycle|electric_bicycle|mtb|cargo_bike|kick_scooter|carriage|cycle_rickshaw|hand_cart|trailer|caravan"
                    + "|motor_vehicle|motorcycle|moped|mofa|speed_pedelec|small_electric_vehicle|motorcar|motorhome|tourist_bus|coach|goods|hgv|hgv_articulated|bdouble|agricultural|forestry|auto_rickshaw|nev|golf_cart|atv|ohv|snowmobile"
                    + "|psv|bus|school_bus|minibus|taxi|share_taxi|hov|carpool|car_sharing|emergency|hazmat|disabled|[^=;\\s]+:[^=;\\s]+");

    private static final Pattern WORD = Pattern.compile("[^=;\\s]+");

    private final JsonInput json;
    private final Bases bases;
    private final Rules inherited = new Rules();
    private final Rules own = new Rules();

    /** Finds the profile that another extends. */
    interface Bases {
        Rules named(String name) throws IOException;
    }

    private RulesReader(JsonInput json, Bases bases) {
        this.json = json;
        this.bases = bases;
    }

    static Rules read(Lines lines, Bases bases) throws IOException {
        return JsonInput.read(lines, json -> new RulesReader(json, bases).read());
    }

    private Rules read() throws IOException {
        expect(json.token() == JsonToken.START_OBJECT, "a profile is an object, in braces");
        while (json.next() != JsonToken.END_OBJECT) {
            String key = json.scalar();
            json.next();
            readValue(key);
        }
        inherited.override(own);
        checkWhole(inherited);
        return inherited;
    }

    private void readValue(String key) throws IOException {
        switch (key) {
            case "extends" -> inherited.override(bases.named(text(key)));
            case "drives_on" -> own.drivesOn = Optional.of(matching(SIDE, text(key), "side; it is left or right"));
            case "speeds" ->
                readEntries(
                        key, name -> own.speeds.put(WayClasses.checked(name), number(name, Rules.Figure.TOP_SPEED)));
            case "turn_seconds" ->
                readEntries(key, name -> own.turns.put(turn(name), number(name, "seconds", 0, LONGEST_TURN)));
            case "barriers" -> readEntries(key, name -> own.barriers.put(barrier(name), isOpen(name)));
            default -> readFigureOrList(key);
        }
    }

    private void readFigureOrList(String key) throws IOException {
        Optional<Rules.Figure> figure = named(key, Rules.Figure.values());
        Optional<Rules.Listing> listing = named(key, Rules.Listing.values());
        if (figure.isPresent()) own.figures.put(figure.get(), number(key, figure.get()));
        else if (listing.isPresent()) own.lists.put(listing.get(), list(listing.get()));
        else
            throw new IllegalArgumentException("a profile has no key " + BadInput.quote(key)
                    + "; it has extends, drives_on, speeds, turn_seconds, barriers, " + keys(Rules.Figure.values())
                    + ", " + keys(Rules.Listing.values()));
    }

    private static Rules.Turn turn(String name) {
        return named(name, Rules.Turn.values())
                .orElseThrow(() -> new IllegalArgumentException(
                        "turn_seconds has no key " + BadInput.quote(name) + "; it has " + keys(Rules.Turn.values())));
    }

    private static String keys(Enum<?>[] keys) {
        return Stream.of(keys).map(Rules::key).collect(Collectors.joining(", "));
    }

    private static <K extends Enum<K>> Optional<K> named(String name, K[] keys) {
        return Stream.of(keys).filter(key -> Rules.key(key).equals(name)).findFirst();
    }

    /** Takes the current value. */
    private interface Entry {
        void read(String name) throws IOException;
    }

    private void readEntries(String key, Entry entry) throws IOException {
        expect(json.token() == JsonToken.START_OBJECT, key + " must be an object, in braces");
        for (int count = 0; json.next() != JsonToken.END_OBJECT; count++) {
            String name = bounded(json.scalar(), key, count);
            json.next();
            entry.read(name);
        }
    }

    private List<String> list(Rules.Listing listing) throws IOException {
        String key = Rules.key(listing);
        expect(json.token() == JsonToken.START_ARRAY, key + " must be a list, in square brackets");
        List<String> items = new ArrayList<>();
        while (json.next() != JsonToken.END_ARRAY) {
            String item = bounded(text("an item of " + key), key, items.size());
            items.add(
                    switch (listing) {
                        case ONLY_IF_ALLOWED, ONLY_IF_NAMED -> WayClasses.checked(item);
                        case RESERVED, IMPASSABLE, CLOSED -> matching(TAG, item, "tag, such as toll=yes");
                        case MODES -> matching(MODE, item, "mode of transport in OpenStreetMap, such as hgv");
                        case SPEED_LIMITS -> matching(WORD, item, "key of a tag");
                        case LOCAL -> matching(WORD, item, "value of access, such as private");
                    });
        }
        if (listing == Rules.Listing.MODES)
            expect(
                    items.size() > 1 && items.indexOf("access") == items.size() - 1,
                    "modes must go from the most specific key to access");
        return List.copyOf(items);
    }

    private static String barrier(String name) {
        return matching(name.contains("=") ? TAG : WORD, name, "kind of barrier, such as gate or kerb=lowered");
    }

    private boolean isOpen(String barrier) throws IOException {
        String state = text(BadInput.quote(barrier));
        expect(state.matches("open|closed"), "a barrier is open or closed, not " + BadInput.quote(state));
        return state.equals("open");
    }

    private double number(String name, Rules.Figure kind) throws IOException {
        return number(name, kind.unit, LEAST_FIGURE, kind.most);
    }

    private double number(String name, String unit, double least, int most) throws IOException {
        String rule =
                BadInput.quote(name) + " must be a number of " + unit + " from " + Rules.number(least) + " to " + most;
        expect(
                json.token().isNumeric(),
                rule + (json.token() == JsonToken.VALUE_STRING ? ", with no quotes or unit" : ""));
        double value = Double.parseDouble(json.scalar());
        expect(value >= least && value <= most, rule + ", not " + BadInput.quote(json.scalar()));
        return value;
    }

    private String text(String what) throws IOException {
        expect(json.token() == JsonToken.VALUE_STRING, what + " must be a text, in quotes");
        return json.scalar().strip();
    }

    private static String bounded(String item, String key, int before) {
        expect(before < MOST_ITEMS, key + " has more than " + MOST_ITEMS + " items");
        expect(item.length() <= LONGEST_ITEM, "an item of " + key + " has more than " + LONGEST_ITEM + " characters");
        return item;
    }

    private static String matching(Pattern form, String item, String what) {
        expect(form.matcher(item).matches(), BadInput.quote(item) + " is no " + what);
        return item;
    }

    private static void checkWhole(Rules rules) {
        expect(
                rules.lists.containsKey(Rules.Listing.MODES) && !rules.speeds.isEmpty(),
                "a profile needs modes and speeds; to take those of a car, add \"extends\": \"car\"");
        for (Rules.Listing key : List.of(Rules.Listing.ONLY_IF_ALLOWED, Rules.Listing.ONLY_IF_NAMED))
            for (String name : rules.list(key))
                expect(
                        rules.speeds.containsKey(name),
                        Rules.key(key) + " lists " + BadInput.quote(name) + ", which has no speed");
    }

    private static void expect(boolean holds, String fault) {
        if (!holds) throw new IllegalArgumentException(fault);
    }
}
