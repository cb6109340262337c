package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.osm.network.Restriction;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.osm.network.Way;
import dev.cairn.builder.internal.input.osm.network.WayNodes;
import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.input.osm.tags.Measures;
import dev.cairn.builder.internal.input.osm.tags.Tags;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.runtime.Street;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.text.error.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one {@link Traveller} needs of an OpenStreetMap file: all nodes, the ways that it may use, and the turn
 * restrictions that bind it. Elements may come in any order, so nothing is joined before {@link #toRoads}. An
 * {@link IllegalArgumentException} is a fault of the input.
 */
final class Extract {
    static final String HISTORY =
            "this is a history, with several versions of an element; keep the latest alone, as osmium's time-filter does";
    static final String CHANGES =
            "this is a file of changes, and no map; apply it to an extract, as osmium's apply-changes does";
    static final String NO_IDS = "a way lacks the ids of its nodes; ask Overpass for 'out body geom'";
    private static final int LONGEST_VALUE = 255;

    private final Traveller traveller;
    private final Consumer<String> notices;
    private final WayNodes nodes = new WayNodes();
    private final Map<Long, Way> ways = new TreeMap<>();
    private final List<Restriction> restrictions = new ArrayList<>();
    private final Map<Street, Street> streets = new HashMap<>();
    private int unreadDurations;

    private String lastType = "";
    private long lastId;
    private long lastVersion;

    record Member(String role, String type, long id) {}

    Extract(Traveller traveller, Consumer<String> notices) {
        this.traveller = traveller;
        this.notices = notices;
    }

    /** Refuses a history, where the versions of an element follow each other. A version of 0 is unknown. */
    void begin(String type, long id, long version) {
        if (id == lastId && type.equals(lastType) && version != lastVersion && Math.min(version, lastVersion) > 0)
            throw new IllegalArgumentException(HISTORY);
        lastType = type;
        lastId = id;
        lastVersion = version;
    }

    /** Overpass ends an answer that it could not finish with a remark, and the status 200. */
    void remark(String text) {
        String remark = BadInput.printable(text);
        if (remark.toLowerCase(Locale.ROOT).contains("error"))
            throw new IllegalArgumentException("Overpass cut this answer short, so ask again; it says: " + remark);
        notices.accept("Overpass remarks: " + remark);
    }

    void addNode(long id, double lon, double lat, Map<String, String> tags) {
        if (!Globe.contains(lon, lat)) throw new IllegalArgumentException("node " + id + " is not on Earth");
        nodes.add(id, Globe.point(lon, lat), traveller.through(new Tags(tags)));
    }

    void addWay(long id, long[] listed, Map<String, String> values) {
        Tags tags = new Tags(values);
        Traveller.Passage forward = traveller.along(tags, true);
        Traveller.Passage backward = traveller.along(tags, false);
        if (forward.access() == Access.CLOSED && backward.access() == Access.CLOSED) return;
        long[] path = IntStream.range(0, listed.length)
                .filter(i -> i == 0 || listed[i] != listed[i - 1])
                .mapToLong(i -> listed[i])
                .toArray();
        boolean isPushed = forward.access().compareTo(Access.PUSHING) <= 0
                && backward.access().compareTo(Access.PUSHING) <= 0;
        ways.put(
                id, new Way(id, path, forward, backward, shared(id, Traveller.street(tags, isPushed)), duration(tags)));
    }

    private Street shared(long way, Street street) {
        if (Stream.of(street.name(), street.ref())
                .anyMatch(text -> text.codePoints().count() > LONGEST_VALUE))
            throw new IllegalArgumentException(
                    "way " + way + " has a name of more than OpenStreetMap's " + LONGEST_VALUE + " characters");
        return streets.computeIfAbsent(street, same -> same);
    }

    private OptionalDouble duration(Tags way) {
        if (!Traveller.isFerry(way) || way.get("duration").isEmpty()) return OptionalDouble.empty();
        OptionalDouble seconds = Measures.seconds(way.get("duration"));
        if (seconds.isEmpty()) unreadDurations++;
        return seconds;
    }

    void addRelation(List<Member> members, Map<String, String> tags) {
        String kind = traveller.restriction(new Tags(tags));
        if (kind.isEmpty()) return;
        Set<Long> viaNodes = ids(members, "via", "node");
        Set<Long> viaWays = ids(members, "via", "way");
        Set<Long> to = ids(members, "to", "way");
        for (long viaNode : viaWays.isEmpty() ? viaNodes : Set.of(0L))
            ids(members, "from", "way")
                    .forEach(from -> restrictions.add(new Restriction(kind, from, viaNode, viaWays, to)));
    }

    private static Set<Long> ids(List<Member> members, String role, String type) {
        return members.stream()
                .filter(member -> member.role().equals(role) && member.type().equals(type))
                .map(Member::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    RoadNetwork toRoads() {
        if (ways.isEmpty())
            throw new IllegalArgumentException("it has no OpenStreetMap roads that this profile may use");
        if (ways.values().stream().noneMatch(this::hasSegment))
            throw new IllegalArgumentException(
                    "it has roads, but not their nodes; ask Overpass for those too, or for 'out geom'");
        List<Restriction> broken = new ArrayList<>();
        RoadNetwork roads = RoadNetwork.of(ways.values(), nodes, restrictions, traveller, broken::add);
        report(
                ways.values().stream().filter(way -> !isWhole(way)).count(),
                "ways that end where the file lacks their nodes");
        report(
                broken.stream().filter(this::hasWholeWays).count(),
                "turn restrictions that are ignored, as their members do not join");
        report(unreadDurations, "ferries that get the usual speed, as their duration cannot be read");
        return roads;
    }

    private boolean hasSegment(Way way) {
        return IntStream.range(1, way.nodes().length)
                .anyMatch(i -> nodes.has(way.nodes()[i - 1]) && nodes.has(way.nodes()[i]));
    }

    private boolean isWhole(@Nullable Way way) {
        return way != null && LongStream.of(way.nodes()).allMatch(nodes::has);
    }

    /** A restriction on a way that is closed, or outside the extract, is no fault. */
    private boolean hasWholeWays(Restriction restriction) {
        return Stream.of(Set.of(restriction.from()), restriction.viaWays(), restriction.to())
                .flatMap(Set::stream)
                .map(ways::get)
                .allMatch(this::isWhole);
    }

    private void report(long count, String what) {
        if (count > 0) notices.accept(what + ": " + count);
    }
}
