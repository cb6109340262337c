package dev.cairn.builder.internal.input.osm.tags;

/** The rules of the road, as one table for each profile. */
public final class Profiles {
    private static final String STREETS =
            "trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link unclassified residential road service";
    private static final String PLATFORMS =
            "platform railway=platform public_transport=platform man_made=pier corridor elevator";
    private static final String WALLS = "fence wall hedge jersey_barrier ditch debris";
    private static final String STILES = "stile turnstile full-height_turnstile kissing_gate";

    /** The grades of path on which one needs one's hands. */
    private static final String CLIMBS =
            "sac_scale=demanding_mountain_hiking sac_scale=alpine_hiking sac_scale=demanding_alpine_hiking sac_scale=difficult_alpine_hiking";

    /** A ferry's speed, where it has no duration. */
    private static final int SAILING = 15;

    public static final Traveller CAR = new Traveller(new Rules("car", "motorcar motor_vehicle vehicle access")
            .open(100, "motorway")
            .open(70, "motorway_link trunk")
            .open(65, "trunk_link primary")
            .open(60, "primary_link secondary")
            .open(50, "secondary_link tertiary")
            .open(40, "tertiary_link")
            .open(30, "unclassified residential")
            .open(20, "service road")
            .open(15, "track")
            .open(7, "living_street")
            .ifNamed(30, "busway")
            .ifAllowed(7, "pedestrian")
            .ifNamed(7, "cycleway footway path bridleway man_made=pier")
            .ifAllowed(SAILING, "route=ferry route=shuttle_train")
            .reservedBy("service=emergency_access service=bus")
            .closedBy("area=yes impassable=yes smoothness=impassable")
            .stoppedBy(WALLS)
            .stoppedBy(STILES)
            .stoppedBy("bollard block cycle_barrier motorcycle_barrier bus_trap sump_buster chain log planter")
            .measures(1.9, Measures::metres, "maxheight maxheight:physical")
            .measures(1.8, Measures::metres, "maxwidth maxwidth:physical")
            .measures(2, Measures::tonnes, "maxweight"));

    public static final Traveller BIKE = new Traveller(new Rules("bike", "bicycle vehicle access")
            .open(18, "cycleway " + STREETS)
            .open(12, "track path living_street")
            .open(SAILING, "route=ferry")
            .ifNamed(18, "motorway motorway_link busway")
            .ifAllowed(10, "footway pedestrian bridleway " + PLATFORMS)
            .ifAllowed(2, "steps")
            .reservedBy("motorroad=yes")
            .reservedBy(CLIMBS)
            .stoppedBy(WALLS)
            .stoppedBy(STILES));

    public static final Traveller FOOT = new Traveller(new Rules("foot", "foot access")
            .open(5, "footway pedestrian path track living_street cycleway bridleway " + STREETS + " " + PLATFORMS)
            .open(3, "steps")
            .open(SAILING, "route=ferry")
            .ifAllowed(5, "motorway motorway_link busway")
            .reservedBy("motorroad=yes")
            .stoppedBy(WALLS));

    private Profiles() {}
}
