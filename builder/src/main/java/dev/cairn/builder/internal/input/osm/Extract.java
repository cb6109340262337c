package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.map.WrittenRoads;
import dev.cairn.builder.internal.input.osm.network.Restriction;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.osm.network.RoadNodes;
import dev.cairn.builder.internal.input.osm.network.RoadSizes;
import dev.cairn.builder.internal.input.osm.network.WayTable;
import dev.cairn.builder.internal.input.osm.tags.Obstacle;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.text.error.BadInput;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Collects the {@link Batch}es of an OpenStreetMap file, in its order. Elements may come in any order, so nothing is
 * joined before {@link #write}. Until then the nodes wait on disk and the ways off the heap, which holds only the names
 * of the streets, the obstacles and the restrictions. An {@link IllegalArgumentException} is a fault of the input.
 */
final class Extract implements Closeable {
    static final String HISTORY =
            "this is a history, with several versions of an element; keep the latest alone, as osmium's time-filter does";
    static final String CHANGES =
            "this is a file of changes, and no map; apply it to an extract, as osmium's apply-changes does";
    static final String NO_IDS = "a way lacks the ids of its nodes; ask Overpass for 'out body geom'";
    /** The elements of a batch that a reader of text fills, which is as many as a block of PBF has. */
    private static final int BATCH = 8000;

    private final Traveller traveller;
    private final String name;
    private final Consumer<String> notices;
    private final NodeSpool nodes;
    private final Versions wayVersions;
    private final Versions relationVersions;
    private final LongArrayList usedRelations = new LongArrayList();
    private final Ferries ferries = new Ferries();
    private final Long2ObjectMap<Obstacle> obstacles = new Long2ObjectOpenHashMap<>();
    private final WayTable ways = new WayTable();
    private final List<Restriction> restrictions = new ArrayList<>();
    private int unreadDurations;
    private Batch.Version last = Batch.Version.NONE;
    private Batch open;

    Extract(Traveller traveller, String name, Consumer<String> notices, IndexWriter file) throws IOException {
        wayVersions = new Versions("way", new NodeSpool(file.newScratchFile()));
        relationVersions = new Versions("relation", new NodeSpool(file.newScratchFile()));
        this.traveller = traveller;
        this.name = name;
        this.notices = notices;
        nodes = new NodeSpool(file.newScratchFile());
        open = newBatch();
    }

    Batch newBatch() {
        return new Batch(traveller);
    }

    void add(Batch batch) throws IOException {
        if (batch.elements > 0) {
            last.checkNext(batch.first);
            last = batch.last;
        }
        wayVersions.spool().add(batch.wayVersions);
        relationVersions.spool().add(batch.relationVersions);
        usedRelations.addAll(batch.usedRelations);
        ferries.addAll(batch.ferries);
        nodes.add(batch.nodes);
        obstacles.putAll(batch.obstacles);
        batch.ways.forEach(ways::add);
        restrictions.addAll(batch.restrictions);
        unreadDurations += batch.unreadDurations;
        RoadSizes.requireForReading(ways, restrictions.size() + obstacles.size() + ferries.size(), name);
    }

    /** Begins an element for a reader that goes through the file alone, and returns the batch that takes it. */
    Batch begin(String type, long id, long version) throws IOException {
        if (open.elements == BATCH) {
            add(open);
            open = newBatch();
        }
        open.begin(type, id, version);
        return open;
    }

    /** Overpass ends an answer that it could not finish with a remark, and the status 200. */
    void remark(String text) {
        String remark = BadInput.printable(text);
        if (remark.toLowerCase(Locale.ROOT).contains("error"))
            throw new IllegalArgumentException("Overpass cut this answer short, so ask again; it says: " + remark);
        notices.accept("Overpass remarks: " + remark);
    }

    /** Joins the elements into roads, and writes those. */
    WrittenRoads write(IndexWriter file, Workers workers) throws IOException {
        add(open);
        Batch crossings = newBatch();
        ferries.completed(traveller).forEach(way -> crossings.addWay(way.id(), way.nodes(), way.tags()));
        add(crossings);
        if (ways.isEmpty())
            throw new IllegalArgumentException("it has no OpenStreetMap roads that this profile may use");
        workers.progress().begin("joining roads", RoadNetwork.STEPS);
        try (RoadNodes roadNodes = ways.numberNodes(workers)) {
            requireOneVersion();
            try (nodes) {
                nodes.forEach(roadNodes::locate);
            }
            obstacles.forEach(roadNodes::setObstacle);
            RoadNetwork.Outcome outcome =
                    new RoadNetwork(ways, roadNodes, restrictions, traveller).write(name, file, workers);
            report(outcome.cutWays(), "ways that end where the file lacks their nodes");
            report(outcome.brokenRestrictions(), "turn restrictions that are ignored, as their members do not join");
            report(roadNodes.moved(), "nodes that are given again at another place, which counts");
            report(unreadDurations, "ferries that get the usual speed, as their duration cannot be read");
            return outcome.roads();
        }
    }

    private void requireOneVersion() throws IOException {
        long[] relations = usedRelations.longStream().sorted().distinct().toArray();
        try (wayVersions;
                relationVersions) {
            wayVersions.requireOneOfEach(ways.size(), ways::find);
            relationVersions.requireOneOfEach(relations.length, id -> Arrays.binarySearch(relations, id));
        }
    }

    @Override
    public void close() throws IOException {
        try (nodes;
                wayVersions;
                relationVersions) {
            ways.close();
        }
    }

    private void report(long count, String what) {
        if (count > 0) notices.accept(what + ": " + count);
    }
}
