package dev.cairn.bench.engines;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.RouteIndex;
import java.util.List;

/** Routes a car between longitudes and latitudes. */
public interface RoadEngine extends AutoCloseable {
    /** Finds a route and reads its whole line. Returns its metres, or infinity. */
    double route(GHPoint from, GHPoint to);

    /** From each place to each, the seconds or else the metres, for which it finds both. */
    double[] table(List<GHPoint> places, boolean withMetres);

    @Override
    void close();

    /** Makes a result depend on what was read of a line, so that the JIT cannot leave that out. */
    private static double having(double metres, double sumOfLine) {
        return Double.isNaN(sumOfLine) ? sumOfLine : metres;
    }

    record OfCairn(RouteIndex index, RoadRoute route) implements RoadEngine {
        @Override
        public double route(GHPoint from, GHPoint to) {
            roads().route(index.router(), snap(from), snap(to), route);
            double sum = 0;
            for (int i = 0; i < route.size(); i++) sum += route.lon(i) + route.lat(i);
            return having(route.metres(), sum);
        }

        @Override
        public double[] table(List<GHPoint> places, boolean withMetres) {
            List<RoadPoint> points = places.stream().map(this::snap).toList();
            RoadTable table = roads().table(index.router(), points, points, withMetres);
            return withMetres ? table.metres() : table.seconds();
        }

        private RoadPoint snap(GHPoint place) {
            return roads().snap(RoadPlace.at(place.lon, place.lat), 1).get(0);
        }

        private RoadMap roads() {
            return index.roadMap().orElseThrow();
        }

        @Override
        public void close() {
            index.close();
        }
    }

    /** It makes no instructions and does not thin a line. Its open source has no tables, so each pair is a route with no line. */
    record OfGraphHopper(GraphHopper peer) implements RoadEngine {
        @Override
        public double route(GHPoint from, GHPoint to) {
            GHResponse response = ask(from, to, true);
            if (response.hasErrors()) return Double.POSITIVE_INFINITY;
            PointList line = response.getBest().getPoints();
            double sum = 0;
            for (int i = 0; i < line.size(); i++) sum += line.getLon(i) + line.getLat(i);
            return having(response.getBest().getDistance(), sum);
        }

        @Override
        public double[] table(List<GHPoint> places, boolean withMetres) {
            return places.stream()
                    .flatMap(from -> places.stream().map(to -> ask(from, to, false)))
                    .mapToDouble(response -> response.hasErrors()
                            ? Double.POSITIVE_INFINITY
                            : withMetres
                                    ? response.getBest().getDistance()
                                    : response.getBest().getTime() / 1000.0)
                    .toArray();
        }

        private GHResponse ask(GHPoint from, GHPoint to, boolean withLine) {
            return peer.route(new GHRequest(from, to)
                    .setProfile(GraphHopperRoads.PROFILE)
                    .putHint("instructions", false)
                    .putHint("calc_points", withLine)
                    .putHint("way_point_max_distance", 0));
        }

        @Override
        public void close() {
            peer.close();
        }
    }
}
