package dev.cairn.builder.internal.input.osm;

import dev.cairn.runtime.internal.map.road.Globe;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one {@link Traveller} needs of an OpenStreetMap file, whose elements may come in any order. */
final class Extract {
    private final Traveller traveller;
    private final Long2LongOpenHashMap points = new Long2LongOpenHashMap();
    private final LongOpenHashSet barriers = new LongOpenHashSet();
    private final Map<Long, Way> ways = new TreeMap<>();
    private final List<Restriction> restrictions = new ArrayList<>();

    /** Speeds are in km/h, and 0 for a closed direction. */
    record Way(long id, long[] nodes, double forward, double backward) {}

    /** It forbids the turn between two ways at a node or, if {@code only}, every other turn from the first. */
    record Restriction(long from, long via, Set<Long> to, boolean only) {}

    record Member(String role, boolean isNode, long id) {}

    Extract(Traveller traveller) {
        this.traveller = traveller;
    }

    void addNode(long id, double lon, double lat, Map<String, String> tags) {
        if (!Globe.contains(lon, lat)) throw new IllegalArgumentException("node " + id + " is not on Earth");
        points.put(id, Globe.point(lon, lat));
        if (traveller.isStoppedAt(tags)) barriers.add(id);
    }

    void addWay(long id, long[] nodes, Map<String, String> tags) {
        Way way = new Way(id, nodes, traveller.speed(tags, true), traveller.speed(tags, false));
        if (way.forward() > 0 || way.backward() > 0) ways.put(id, way);
    }

    void addRelation(List<Member> members, Map<String, String> tags) {
        String kind = traveller.restriction(tags);
        List<Member> vias = withRole(members, "via").toList();
        Set<Long> to = withRole(members, "to").map(Member::id).collect(Collectors.toSet());
        if (!kind.matches("(no|only)_.*")
                || kind.endsWith("_on_red")
                || vias.size() != 1
                || !vias.get(0).isNode()
                || to.isEmpty()) return;
        withRole(members, "from")
                .forEach(from ->
                        restrictions.add(new Restriction(from.id(), vias.get(0).id(), to, kind.startsWith("only"))));
    }

    private static Stream<Member> withRole(List<Member> members, String role) {
        return members.stream().filter(member -> member.role().equals(role));
    }

    /** An extract may cut a way off from some of its nodes. */
    boolean has(long node) {
        return points.containsKey(node);
    }

    long point(long node) {
        return points.get(node);
    }

    boolean isBarrier(long node) {
        return barriers.contains(node);
    }

    /** In the order of their ids. */
    Collection<Way> ways() {
        return ways.values();
    }

    List<Restriction> restrictions() {
        return restrictions;
    }
}
