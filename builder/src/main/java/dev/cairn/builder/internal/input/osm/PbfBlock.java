package dev.cairn.builder.internal.input.osm;

import crosby.binary.Osmformat;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.runtime.internal.map.road.Globe;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns one block of PBF into a {@link Batch}. Most of its ways are buildings, and it passes over those by their keys. */
final class PbfBlock {
    private static final double NANODEGREE = 1e-9;

    private final Osmformat.PrimitiveBlock block;
    private final Batch batch;

    /** The block's table of strings, each decoded when it is first needed. */
    private final @Nullable String[] strings;

    PbfBlock(Osmformat.PrimitiveBlock block, Batch batch) {
        this.block = block;
        this.batch = batch;
        strings = new String[block.getStringtable().getSCount()];
    }

    Batch read() {
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            read(group.getDense());
            group.getNodesList().forEach(this::read);
            group.getWaysList().forEach(this::read);
            group.getRelationsList().forEach(this::read);
        }
        return batch;
    }

    private void read(Osmformat.DenseNodes dense) {
        long[] ids = summed(dense.getIdCount(), dense::getId);
        long[] lons = summed(dense.getLonCount(), dense::getLon);
        long[] lats = summed(dense.getLatCount(), dense::getLat);
        Osmformat.DenseInfo info = dense.getDenseinfo();
        Map<String, String> tags = new HashMap<>();
        for (int i = 0, at = 0; i < ids.length; i++, at++) {
            tags.clear();
            for (; at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0; at += 2)
                tags.put(string(dense.getKeysVals(at)), string(dense.getKeysVals(at + 1)));
            batch.begin("node", ids[i], i < info.getVersionCount() ? info.getVersion(i) : 0);
            batch.addNode(ids[i], lon(lons[i]), lat(lats[i]), tags);
        }
    }

    private void read(Osmformat.Node node) {
        batch.begin("node", node.getId(), node.getInfo().getVersion());
        batch.addNode(
                node.getId(),
                lon(node.getLon()),
                lat(node.getLat()),
                tags(node.getKeysCount(), node::getKeys, node::getVals));
    }

    private void read(Osmformat.Way way) {
        batch.begin("way", way.getId(), way.getInfo().getVersion());
        if (!hasClass(way)) return;
        long[] nodes = summed(way.getRefsCount(), way::getRefs);
        long[] lons = summed(way.getLonCount(), way::getLon);
        long[] lats = summed(way.getLatCount(), way::getLat);
        for (int i = 0; i < lons.length; i++) {
            // osmium gives a node that it lacks a place off the Earth.
            if (Globe.contains(lon(lons[i]), lat(lats[i])))
                batch.addNode(nodes[i], lon(lons[i]), lat(lats[i]), Map.of());
        }
        batch.addWay(way.getId(), nodes, tags(way.getKeysCount(), way::getKeys, way::getVals));
    }

    private boolean hasClass(Osmformat.Way way) {
        for (int i = 0; i < way.getKeysCount(); i++) {
            if (Traveller.givesClass(string(way.getKeys(i)))) return true;
        }
        return false;
    }

    private void read(Osmformat.Relation relation) {
        batch.begin("relation", relation.getId(), relation.getInfo().getVersion());
        batch.addRelation(() -> members(relation), tags(relation.getKeysCount(), relation::getKeys, relation::getVals));
    }

    private List<Batch.Member> members(Osmformat.Relation relation) {
        long[] ids = summed(relation.getMemidsCount(), relation::getMemids);
        return IntStream.range(0, ids.length)
                .mapToObj(i -> new Batch.Member(
                        string(relation.getRolesSid(i)),
                        relation.getTypes(i).name().toLowerCase(Locale.ROOT),
                        ids[i]))
                .toList();
    }

    private double lon(long units) {
        return NANODEGREE * (block.getLonOffset() + block.getGranularity() * units);
    }

    private double lat(long units) {
        return NANODEGREE * (block.getLatOffset() + block.getGranularity() * units);
    }

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < count; i++) tags.put(string(keys.applyAsInt(i)), string(values.applyAsInt(i)));
        return tags;
    }

    private String string(int number) {
        String known = strings[number];
        if (known == null)
            strings[number] = known = block.getStringtable().getS(number).toStringUtf8();
        return known;
    }

    /** The format stores each number as its difference from the one before. */
    private static long[] summed(int count, IntToLongFunction difference) {
        long[] values = new long[count];
        long sum = 0;
        for (int i = 0; i < count; i++) values[i] = sum += difference.applyAsLong(i);
        return values;
    }
}
