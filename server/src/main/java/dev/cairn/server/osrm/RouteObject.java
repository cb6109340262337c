package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadRoute;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Course;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One of the routes of an answer, as OSRM writes it. */
final class RouteObject {
    /** An overview may stray by this share of its extent, which is under a pixel of a screen that shows it all. */
    private static final double TOLERANCE = 1 / 2000.0;

    /** OSRM's name for the speeds that a map was built with. */
    private static final String PROFILE_AS_SOURCE = "lua profile";

    private final Form form;
    private final Drives drives;
    private final double[] metres;
    private final double[] seconds;
    private final Rectangle2D extent;

    /**
     * What a request wants of each route.
     *
     * @param notes those of the index, if there are steps
     * @param waypoints the coordinates where legs begin and end
     */
    record Form(
            String overview,
            Geometry geometry,
            List<Annotation> annotations,
            boolean hasSteps,
            Map<String, String> notes,
            int[] waypoints) {}

    RouteObject(Form form, Drives drives) {
        this.form = form;
        this.drives = drives;
        metres = new double[drives.size()];
        seconds = new double[drives.size()];
        extent = new Rectangle2D.Double(drives.stop(0).lon(), drives.stop(0).lat(), 0, 0);
        for (int stop = 0; stop < drives.size(); stop++) measure(stop, drives.from(stop));
        drives.passStopsBetween(form.waypoints());
    }

    private void measure(int stop, RoadRoute route) {
        metres[stop] = route.metres();
        seconds[stop] = route.seconds();
        for (int i = 0; i < route.size(); i++) extent.add(route.lon(i), route.lat(i));
    }

    Map<String, Object> fields() {
        int[] waypoints = form.waypoints();
        Map<String, Object> route = totals(0, drives.size());
        route.put("weight_name", "duration");
        route.put(
                "legs",
                Json.array(
                        waypoints.length - 1,
                        (json, leg) -> Json.write(json, leg(waypoints[leg], waypoints[leg + 1]))));
        if (form.overview().matches("simplified|full"))
            route.put("geometry", form.geometry().of(drives.size(), this::overview));
        return route;
    }

    /** Each stop stays, since the routes between them are thinned out one by one. */
    private Course overview(int stop) {
        if (form.overview().equals("full")) return drives.course(stop);
        return Geometry.simplified(
                Course.of(drives.from(stop)), TOLERANCE * Math.max(extent.getWidth(), extent.getHeight()));
    }

    private Map<String, Object> leg(int first, int last) {
        Map<String, Object> leg = totals(first, last);
        if (form.hasSteps()) new LegSteps(form.geometry(), form.notes()).addTo(leg, drives, first, last);
        else leg.putAll(Json.object("summary", "", "steps", List.of()));
        if (form.overview().equals("by_legs"))
            leg.put("geometry", form.geometry().of(last - first, piece -> drives.course(first + piece)));
        Map<String, Object> lists = Json.object();
        form.annotations().forEach(annotation -> lists.put(annotation.word(), annotation.of(drives, first, last)));
        if (form.annotations().contains(Annotation.DATASOURCES))
            lists.put("metadata", Json.object("datasource_names", List.of(PROFILE_AS_SOURCE)));
        if (!lists.isEmpty()) leg.put("annotation", lists);
        return leg;
    }

    private Map<String, Object> totals(int first, int last) {
        double duration = Arrays.stream(seconds, first, last).sum();
        return Json.object(
                "distance", Arrays.stream(metres, first, last).sum(), "duration", duration, "weight", duration);
    }
}
