package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.osm.network.Restriction;
import dev.cairn.builder.internal.input.osm.network.Way;
import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.input.osm.tags.Measures;
import dev.cairn.builder.internal.input.osm.tags.Obstacle;
import dev.cairn.builder.internal.input.osm.tags.Signage;
import dev.cairn.builder.internal.input.osm.tags.Tags;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.runtime.internal.map.road.Globe;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Some neighbouring elements of an OpenStreetMap file, cut down to what one {@link Traveller} needs: all nodes, the ways
 * that it may use, and the turn restrictions that bind it. Batches depend on nothing before them, so threads can make
 * many at once. An {@link IllegalArgumentException} is a fault of the input.
 */
final class Batch {
    private static final int LONGEST_VALUE = 255;

    private final Traveller traveller;
    final NodeSpool.Run nodes = new NodeSpool.Run();
    final Long2ObjectMap<Obstacle> obstacles = new Long2ObjectOpenHashMap<>();
    final List<Way> ways = new ArrayList<>();
    final List<Restriction> restrictions = new ArrayList<>();
    final Ferries ferries = new Ferries();

    /** For the {@link Versions}. */
    final NodeSpool.Run wayVersions = new NodeSpool.Run();

    final NodeSpool.Run relationVersions = new NodeSpool.Run();
    final LongArrayList usedRelations = new LongArrayList();

    int unreadDurations;

    int elements;
    Version first = Version.NONE;
    Version last = Version.NONE;

    record Member(String role, String type, long id) {}

    /** An element and its version, which is 0 if it is unknown. */
    record Version(String type, long id, long number) {
        static final Version NONE = new Version("", 0, 0);

        /** Refuses a history, where the versions of an element follow each other. */
        void checkNext(Version next) {
            if (id == next.id && type.equals(next.type) && number != next.number && Math.min(number, next.number) > 0)
                throw new IllegalArgumentException(Extract.HISTORY);
        }
    }

    Batch(Traveller traveller) {
        this.traveller = traveller;
    }

    void begin(String type, long id, long version) {
        Version next = new Version(type, id, version);
        last.checkNext(next);
        if (elements++ == 0) first = next;
        last = next;
        if (version > 0 && !type.equals("node"))
            Versions.note(type.equals("way") ? wayVersions : relationVersions, id, version);
    }

    /** A node may come again with no tags, and then keeps what they said. */
    void addNode(long id, double lon, double lat, Map<String, String> tags) {
        if (!Globe.contains(lon, lat)) throw new IllegalArgumentException("node " + id + " is not on Earth");
        nodes.add(id, Globe.point(lon, lat));
        if (tags.isEmpty()) return;
        Obstacle obstacle = traveller.at(new Tags(tags));
        if (obstacle.hinders()) obstacles.put(id, obstacle);
    }

    void addWay(long id, long[] listed, Map<String, String> values) {
        Tags tags = new Tags(values);
        boolean isFerry = Traveller.isFerry(tags);
        if (isFerry) ferries.add(new Ferries.Crossing(id, listed, new Tags(Map.copyOf(values))));
        boolean isUsed = isFerry || addWay(id, listed, tags);
        // Overpass may give a way again with no tags.
        if (last.number() == 0 && !values.isEmpty()) Versions.note(wayVersions, id, isUsed ? 0 : Versions.OF_NO_USE);
    }

    /** Takes a way whose tags are complete, and returns whether it may be used. */
    boolean addWay(long id, long[] listed, Tags tags) {
        Traveller.Passage forward = traveller.along(tags, true);
        Traveller.Passage backward = traveller.along(tags, false);
        if (forward.access() == Access.CLOSED && backward.access() == Access.CLOSED) return false;
        Signage signage = Signage.of(tags, forward.access(), backward.access());
        if (signage.texts().stream().anyMatch(Batch::isTooLong))
            throw new IllegalArgumentException("way " + id
                    + " has a name or a destination of more than OpenStreetMap's " + LONGEST_VALUE + " characters");
        ways.add(new Way(id, withoutRepeats(listed), new Way.Traits(forward, backward, duration(tags)), signage));
        return true;
    }

    private static boolean isTooLong(String value) {
        return value.codePointCount(0, value.length()) > LONGEST_VALUE;
    }

    private static long[] withoutRepeats(long[] nodes) {
        LongArrayList path = new LongArrayList(nodes.length);
        for (long node : nodes) {
            if (path.isEmpty() || node != path.topLong()) path.add(node);
        }
        return path.toLongArray();
    }

    private OptionalDouble duration(Tags way) {
        if (way.get("duration").isEmpty() || !Traveller.isFerry(way)) return OptionalDouble.empty();
        OptionalDouble seconds = Measures.seconds(way.get("duration"));
        if (seconds.isEmpty()) unreadDurations++;
        return seconds;
    }

    /** The members are asked for only if it is a ferry's route, or a restriction that binds. */
    void addRelation(Supplier<List<Member>> listed, Map<String, String> tags) {
        boolean isLine = "route".equals(tags.get("type"))
                && tags.getOrDefault("route", "").matches("ferry|shuttle_train");
        if (isLine)
            ferries.add(new Ferries.Line(
                    listed.get().stream()
                            .filter(member -> member.type().equals("way")
                                    && !member.role().matches("platform.*|stop.*"))
                            .map(Member::id)
                            .collect(Collectors.toSet()),
                    new Tags(Map.copyOf(tags))));
        String kind = traveller.restriction(new Tags(tags));
        if (isLine || !kind.isEmpty()) usedRelations.add(last.id());
        if (kind.isEmpty()) return;
        List<Member> members = listed.get();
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
}
