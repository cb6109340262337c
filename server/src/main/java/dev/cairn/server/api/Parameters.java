package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Settings;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import io.vertx.core.json.JsonArray;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parameters that several routes share. */
final class Parameters {
    private static final int BRIEF_SNAP = 32;

    private Parameters() {}

    static Notation notation(Call call, RouteIndex index, @Nullable Edits changes) {
        long snap = Decimals.parseWhole(call.parameter("snap", "0"));
        if (snap < 0 || snap > Settings.FARTHEST_SNAP)
            throw new Refusal(400, "snap must be from 0 to " + Settings.FARTHEST_SNAP);
        call.workplace().leaveEventLoopIf(snap > BRIEF_SNAP || call.isOn("nearest"));
        return Notation.of(index, call.isOn("world"), snap == 0 ? null : (int) snap, call.isOn("nearest"), changes);
    }

    /** Reads a parameter that may be left out, which is then the empty text, and names it if it is malformed. */
    static <T> T read(Call call, String name, Function<String, T> parser) {
        try {
            return parser.apply(call.parameter(name, ""));
        } catch (NumberFormatException e) {
            throw Refusal.of("InvalidOptions", name + ": " + e.getMessage());
        }
    }

    static List<Integer> positions(List<Place> places, Predicate<Place> test) {
        return IntStream.range(0, places.size())
                .filter(i -> test.test(places.get(i)))
                .boxed()
                .toList();
    }

    static List<Place> places(JsonArray places, Notation notation) {
        return places.stream()
                .map(place -> {
                    Backlog.requireWanted();
                    return notation.place(Body.text(place));
                })
                .toList();
    }
}
