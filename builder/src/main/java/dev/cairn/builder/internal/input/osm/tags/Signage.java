package dev.cairn.builder.internal.input.osm.tags;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.Street;
import java.util.List;
import java.util.stream.Stream;

/**
 * What directions say of a way, and what tells them how it stands to others.
 *
 * @param places those that it is signposted to, with semicolons between them
 * @param refs the same for the numbers of roads
 */
public record Signage(Street street, RoadClass roadClass, boolean isLink, String places, String refs) {
    private static final String LINK = "_link";
    private static final Keys PLACES = Keys.of(ending ->
            Stream.of("destination" + ending, "destination", "destination:street" + ending, "destination:street"));
    private static final Keys REFS = Keys.of("destination:ref");

    /** Destinations count only on a way that is one-way, since on another they would be wrong for half of its traffic. */
    public static Signage of(Tags way, Access forward, Access backward) {
        boolean isPushed = forward.compareTo(Access.PUSHING) <= 0 && backward.compareTo(Access.PUSHING) <= 0;
        boolean isOneWay = forward == Access.CLOSED || backward == Access.CLOSED;
        Keys.Direction direction = backward == Access.CLOSED ? Keys.Direction.FORWARD : Keys.Direction.BACKWARD;
        String highway = way.get("highway");
        boolean isLink = highway.endsWith(LINK);
        return new Signage(
                new Street(way.get("name"), way.get("ref"), kind(way, isPushed)),
                roadClass(isLink ? highway.substring(0, highway.length() - LINK.length()) : highway),
                isLink,
                isOneWay ? way.first(PLACES.in(direction)) : "",
                isOneWay ? way.first(REFS.in(direction)) : "");
    }

    public List<String> texts() {
        return List.of(street.name(), street.ref(), places, refs);
    }

    private static RoadClass roadClass(String highway) {
        return switch (highway) {
            case "motorway" -> RoadClass.MOTORWAY;
            case "trunk" -> RoadClass.TRUNK;
            case "primary" -> RoadClass.PRIMARY;
            case "secondary" -> RoadClass.SECONDARY;
            case "tertiary" -> RoadClass.TERTIARY;
            case "service", "track" -> RoadClass.SERVICE;
            case "path", "footway", "cycleway", "bridleway", "steps", "pedestrian", "platform", "corridor" ->
                RoadClass.PATH;
            default -> RoadClass.STREET;
        };
    }

    private static Street.Kind kind(Tags way, boolean isPushed) {
        if (Traveller.isFerry(way)) return Street.Kind.FERRY;
        if (isPushed) return Street.Kind.PUSHING;
        if (way.has("junction", "roundabout") || way.has("junction", "circular")) return Street.Kind.ROUNDABOUT;
        return switch (way.get("highway")) {
            case "motorway", "trunk" -> Street.Kind.MOTORWAY;
            case "motorway_link", "trunk_link" -> Street.Kind.RAMP;
            case "service", "track" -> Street.Kind.MINOR;
            default -> Street.Kind.ORDINARY;
        };
    }
}
