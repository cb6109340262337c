package dev.cairn.server.viewer;

import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.WorldFrame;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.NodeNotation;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import java.awt.geom.Point2D;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An end of the page's query. It stays where the user put it, even if a route must begin elsewhere.
 *
 * @param place null if its text is empty or cannot be read
 * @param at where it is drawn, if anywhere
 * @param told what the page is told of it
 */
record End(@Nullable Place place, @Nullable Point2D at, Map<String, Object> told) {
    /** On a ROS map, it marks a place in metres. */
    private static final String METRES = "m";

    static End read(String text, RouteIndex index, Notation notation, @Nullable Canvas canvas) {
        if (text.isBlank()) return new End(null, null, Json.object("status", "missing"));
        try {
            Place place = place(text.strip(), index, notation, canvas);
            Map<String, Object> told = Json.object("status", Answers.word(place.status()));
            Point2D at = null;
            if (canvas instanceof RoadCanvas) at = pair(text);
            else if (canvas != null && place.status() != Status.OUTSIDE)
                at = canvas.locate(new Place(place.status(), place.asked(), place.asked()));
            if (at != null) told.put("at", Encoding.json(at));
            if (canvas instanceof GraphCanvas && at != null) told.put("id", Long.toString(index.id(place.node())));
            return new End(place, at, told);
        } catch (NumberFormatException e) {
            return new End(null, null, Json.object("status", "malformed", "error", String.valueOf(e.getMessage())));
        }
    }

    /** Besides the map's own notation, it takes coordinates on a graph and metres on a ROS map. */
    private static Place place(String text, RouteIndex index, Notation notation, @Nullable Canvas canvas) {
        if (!(notation instanceof NodeNotation nodes)) return notation.place(text);
        if (canvas instanceof GraphCanvas graph && text.contains(",")) {
            Point2D point = pair(text);
            return nodes.place(graph.nearestNode(point.getX(), point.getY()));
        }
        WorldFrame world = index.worldFrame().orElse(null);
        if (world == null || !(text.endsWith(METRES) || text.contains("."))) return notation.place(text);
        if (!text.endsWith(METRES))
            throw new NumberFormatException("a cell has whole numbers, and a place in metres ends in " + METRES);
        Point2D point = pair(text.substring(0, text.length() - METRES.length()));
        return nodes.place(world.cell(point.getX(), point.getY()));
    }

    private static Point2D pair(String text) {
        String[] numbers = text.split(",", -1);
        if (numbers.length != 2) throw new NumberFormatException("a point is two numbers, not " + BadInput.quote(text));
        return new Point2D.Double(Decimals.parse(numbers[0].strip()), Decimals.parse(numbers[1].strip()));
    }

    /** Tells the page of the place that a route really has for this end, if that is another. */
    void settle(Place settled, @Nullable Canvas canvas) {
        if (canvas == null
                || settled.status() != Status.OK
                || canvas.locate(settled).equals(at)) return;
        told.put("movedTo", Encoding.json(canvas.locate(settled)));
        RoadPoint onRoad = settled.onRoad();
        if (onRoad != null) told.put("movedMetres", onRoad.metresAway());
    }

    /** Where no route came of moving it, a blocked end is just that. */
    void stay() {
        if (place == null || !place.snapped()) return;
        told.put("status", Answers.word(Status.BLOCKED));
        told.remove("movedTo");
    }
}
