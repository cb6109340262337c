package dev.cairn.text.reach;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadReach;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.ReachRows;
import dev.cairn.text.place.RoadNotation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is within one time or several of some places on roads, as rows or as outlines. */
public final class Isochrones {
    public static final List<String> COLUMNS = List.of("lon", "lat", "seconds");

    /** Each outline is a search of its own. */
    private static final int MOST_LIMITS = 16;

    private final RoadMap roads;
    private final List<Double> limits;
    private final List<RoadPoint> places;
    private final RoadReach reach;
    private List<RoadPoint> settled = List.of();

    /**
     * Places that are outside take no part.
     *
     * @param within seconds with commas between them, or the empty text for no limit
     * @throws NumberFormatException if they are no numbers
     * @throws IllegalArgumentException if the index cannot answer, or the limits are impossible
     */
    public Isochrones(RouteIndex index, RoadNotation notation, List<Place> asked, String within, boolean towards) {
        if (!index.capabilities().contains(Capability.OVERLAYS)) throw new IllegalArgumentException(ReachRows.TOO_OLD);
        limits = within.isEmpty()
                ? List.of(Double.POSITIVE_INFINITY)
                : Stream.of(within.split(",", -1))
                        .map(String::strip)
                        .map(Decimals::parse)
                        .toList();
        BadSetting.refuse(
                Collections.min(limits) < 0, Setting.WITHIN.blamed(), "a limit must be a number of seconds from 0 up");
        BadSetting.refuse(
                limits.size() > MOST_LIMITS,
                Setting.WITHIN.blamed(),
                "there may be " + MOST_LIMITS + " limits at most");
        roads = notation.roads();
        places = asked.stream()
                .flatMap(place -> Stream.ofNullable(place.onRoad()))
                .toList();
        reach = new RoadReach().places(places).towards(towards).overlay(notation.changes());
    }

    /** Shows the junctions within the greatest limit. */
    public void list(Router router, RoadReach.Visitor visitor) {
        settled = roads.reach(router, reach.within(Collections.max(limits)), visitor);
    }

    /** A GeoJSON feature, or for several limits a collection with one for each, in their order. */
    public Map<String, Object> outlines(Router router) {
        List<Map<String, Object>> features =
                limits.stream().map(seconds -> feature(router, seconds)).toList();
        return features.size() == 1 ? features.get(0) : Json.object("type", "FeatureCollection", "features", features);
    }

    private Map<String, Object> feature(Router router, double seconds) {
        Outline outline = places.isEmpty()
                ? new Outline(0, 0, 0)
                : new Outline(places.get(0).lon(), places.get(0).lat(), places.size());
        settled = roads.forEachLineInReach(router, reach.within(seconds), outline);
        return Json.object(
                "type",
                "Feature",
                "properties",
                Json.object("seconds", seconds, Answers.SNAPPED_METRES, snappedMetres()),
                "geometry",
                outline.geometry());
    }

    /** How far the last search moved each place to a road. */
    public List<Double> snappedMetres() {
        return settled.stream().map(RoadPoint::metresAway).toList();
    }
}
