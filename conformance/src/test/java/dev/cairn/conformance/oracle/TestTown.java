package dev.cairn.conformance.oracle;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.text.io.Words;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An invented extract that can be saved as XML and as PBF. Node {@code 10 y + x} lies at x, y thousandths of a degree. */
public final class TestTown {
    /** The metres between neighbouring nodes. */
    public static final double BLOCK = 111.195;

    private double degrees = 0.001;

    private final Map<Integer, String> nodes = new TreeMap<>();
    private final StringBuilder xml = new StringBuilder();
    private final Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
    private final Osmformat.PrimitiveGroup.Builder relations = Osmformat.PrimitiveGroup.newBuilder();
    private final List<String> strings = new ArrayList<>(List.of(""));

    /** Ways are numbered from 1. Tags are written as {@code key=value key=value}. */
    public TestTown way(String tags, int... path) {
        Osmformat.Way.Builder way = ways.addWaysBuilder().setId(ways.getWaysCount());
        xml.append("<way id='").append(way.getId()).append("'>");
        for (int i = 0; i < path.length; i++) {
            nodes.putIfAbsent(path[i], "");
            way.addRefs(path[i] - (i == 0 ? 0 : path[i - 1]));
            xml.append("<nd ref='").append(path[i]).append("'/>");
        }
        xml.append(tags(
                        tags.matches(".*\\b(highway|route|railway|man_made)=.*") ? tags : "highway=residential " + tags,
                        way::addKeys,
                        way::addVals))
                .append("</way>\n");
        return this;
    }

    /** Sets the metres between neighbouring nodes in what {@link #saveXml} writes, for a drawing of one junction. */
    public TestTown withBlocksOf(double metres) {
        degrees = metres / BLOCK / 1000;
        return this;
    }

    public RoadPlace place(int node) {
        return RoadPlace.at(node % 10 * degrees, Math.floorDiv(node, 10) * degrees);
    }

    public TestTown node(int id, String tags) {
        nodes.put(id, tags);
        return this;
    }

    public TestTown restriction(String tags, int from, int via, int to) {
        return relation(
                tags,
                List.of(new Member("from", "way", from), new Member("via", "node", via), new Member("to", "way", to)));
    }

    /** Over all the ways between the first and the last. */
    public TestTown restrictionOver(String tags, int... ways) {
        return relation(
                tags,
                IntStream.range(0, ways.length)
                        .mapToObj(
                                i -> new Member(i == 0 ? "from" : i == ways.length - 1 ? "to" : "via", "way", ways[i]))
                        .toList());
    }

    private record Member(String role, String type, int id) {}

    private TestTown relation(String tags, List<Member> members) {
        Osmformat.Relation.Builder relation = relations.addRelationsBuilder().setId(relations.getRelationsCount());
        xml.append("<relation id='").append(relation.getId()).append("'>");
        int before = 0;
        for (Member member : members) {
            relation.addMemids(member.id() - before)
                    .addRolesSid(string(member.role()))
                    .addTypes(
                            Osmformat.Relation.MemberType.valueOf(member.type().toUpperCase(Locale.ROOT)));
            before = member.id();
            xml.append("<member type='%s' ref='%d' role='%s'/>".formatted(member.type(), member.id(), member.role()));
        }
        xml.append(tags("type=restriction " + tags, relation::addKeys, relation::addVals))
                .append("</relation>\n");
        return this;
    }

    /** The nodes along a route, with spaces between. A point between two counts as the nearer. */
    public static String nodes(RoadRoute route) {
        return IntStream.range(0, route.size())
                .mapToObj(i -> String.valueOf(10 * Math.round(1000 * route.lat(i)) + Math.round(1000 * route.lon(i))))
                .collect(Collectors.joining(" "));
    }

    public static RoadPlace at(int node) {
        return RoadPlace.at(node % 10 / 1000.0, Math.floorDiv(node, 10) / 1000.0);
    }

    public Path saveXml() throws IOException {
        StringBuilder text = new StringBuilder("<?xml version='1.0'?>\n<osm version='0.6'>\n");
        nodes.forEach((id, tags) -> text.append(String.format(
                Locale.ROOT,
                "<node id='%d' lon='%.7f' lat='%.7f'>%s</node>\n",
                id,
                id % 10 * degrees,
                Math.floorDiv(id, 10) * degrees,
                tags(tags, key -> {}, value -> {}))));
        return Files.writeString(Scratch.file(), text.append(xml).append("</osm>\n"));
    }

    public Path savePbf() throws IOException {
        Osmformat.PrimitiveGroup.Builder points = Osmformat.PrimitiveGroup.newBuilder();
        nodes.forEach((id, tags) -> {
            Osmformat.Node.Builder node =
                    points.addNodesBuilder().setId(id).setLon(id % 10 * 10_000L).setLat(id / 10 * 10_000L);
            tags(tags, node::addKeys, node::addVals);
        });
        return savePbf(points, ways);
    }

    /** As osmium's add-locations-to-ways writes it. */
    public Path savePbfWithoutNodes() throws IOException {
        Osmformat.PrimitiveGroup.Builder located = ways.clone();
        for (Osmformat.Way.Builder way : located.getWaysBuilderList()) {
            long before = 0;
            for (long step : way.getRefsList()) {
                way.addLon(((before + step) % 10 - before % 10) * 10_000)
                        .addLat(((before + step) / 10 - before / 10) * 10_000);
                before += step;
            }
        }
        return savePbf(Osmformat.PrimitiveGroup.newBuilder(), located);
    }

    private Path savePbf(Osmformat.PrimitiveGroup.Builder points, Osmformat.PrimitiveGroup.Builder lines)
            throws IOException {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder()
                .addPrimitivegroup(points)
                .addPrimitivegroup(lines)
                .addPrimitivegroup(relations);
        block.getStringtableBuilder()
                .addAllS(strings.stream().map(ByteString::copyFromUtf8).toList());
        Path file = Scratch.file();
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            writeBlock(
                    "OSMHeader",
                    Osmformat.HeaderBlock.newBuilder()
                            .addRequiredFeatures("OsmSchema-V0.6")
                            .build(),
                    out);
            writeBlock("OSMData", block.build(), out);
        }
        return file;
    }

    private static void writeBlock(String type, MessageLite content, DataOutputStream out) throws IOException {
        Fileformat.Blob blob =
                Fileformat.Blob.newBuilder().setRaw(content.toByteString()).build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }

    private String tags(String tags, IntConsumer keys, IntConsumer values) {
        StringBuilder text = new StringBuilder();
        for (String tag : Words.of(tags)) {
            String[] parts = tag.split("=", 2);
            keys.accept(string(parts[0]));
            values.accept(string(parts[1]));
            text.append("<tag k='%s' v='%s'/>".formatted(parts[0], parts[1].replace("'", "&apos;")));
        }
        return text.toString();
    }

    private int string(String text) {
        if (!strings.contains(text)) strings.add(text);
        return strings.indexOf(text);
    }
}
