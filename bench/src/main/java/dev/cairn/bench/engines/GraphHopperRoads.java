package dev.cairn.bench.engines;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.TurnCostsConfig;
import java.nio.file.Path;
import java.util.List;

/** GraphHopper's import of an OpenStreetMap file for a car that takes the quickest route and no private road, as Cairn's does. */
public final class GraphHopperRoads {
    public static final String PROFILE = "car";

    private GraphHopperRoads() {}

    /** With turn restrictions and no hierarchy, which is the nearest to Cairn's answers. */
    public static GraphHopper withRestrictions(Path file, Path cache) {
        return of(file, cache, car().setTurnCostsConfig(TurnCostsConfig.car())).importOrLoad();
    }

    /** With its node-based hierarchy, which is its quickest and keeps no turn restriction. It leaves out the ways that no car takes. */
    public static GraphHopper contracted(Path file, Path cache) {
        GraphHopper peer = of(file, cache, car());
        peer.getReaderConfig().setIgnoredHighways(List.of("footway", "construction", "cycleway", "path", "steps"));
        peer.getCHPreparationHandler().setCHProfiles(new CHProfile(PROFILE));
        return peer.importOrLoad();
    }

    private static Profile car() {
        return new Profile(PROFILE)
                .setCustomModel(new CustomModel()
                        .setDistanceInfluence(0.0)
                        .addToPriority(
                                Statement.If("!car_access || road_access == PRIVATE", Statement.Op.MULTIPLY, "0"))
                        .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed")));
    }

    private static GraphHopper of(Path file, Path cache, Profile profile) {
        return new GraphHopper()
                .setOSMFile(file.toString())
                .setGraphHopperLocation(cache.toString())
                .setEncodedValuesString("car_access, car_average_speed, road_access")
                .setProfiles(profile);
    }

    /** Builds the hierarchy of a file in a folder, so that the time and the memory of that can be measured. */
    public static void main(String[] fileAndFolder) {
        contracted(Path.of(fileAndFolder[0]), Path.of(fileAndFolder[1])).close();
    }
}
