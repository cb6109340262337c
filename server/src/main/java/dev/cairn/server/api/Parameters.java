package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import io.vertx.core.json.JsonArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters that several routes share. */
final class Parameters {
    private static final int FARTHEST_SNAP = 256;

    private Parameters() {}

    static boolean isSet(Call call, String flag) {
        return call.choice(flag, "false", "true").equals("true");
    }

    static Notation notation(Call call, RouteIndex index, @Nullable Edits changes) {
        long snap = Decimals.parseWhole(call.parameter("snap", "0"));
        if (snap < 0 || snap > FARTHEST_SNAP) throw new Refusal(400, "snap must be from 0 to " + FARTHEST_SNAP);
        return Notation.of(index, isSet(call, "world"), snap == 0 ? null : (int) snap, isSet(call, "nearest"), changes);
    }

    static List<Place> places(JsonArray places, Notation notation) {
        return places.stream().map(place -> notation.place(Body.text(place))).toList();
    }
}
