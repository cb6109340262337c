package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;

/** Reads OpenStreetMap's XML, also with the coordinates that Overpass and osmium can put on a way's nodes. */
final class XmlReader implements XmlInput.Handler {
    private final Extract extract;
    private final Map<String, String> tags = new HashMap<>();
    private final LongArrayList nodes = new LongArrayList();
    private final List<Batch.Member> members = new ArrayList<>();
    private final StringBuilder remark = new StringBuilder();
    private Batch batch;
    private String element = "";
    private long id;
    private double lon;
    private double lat;
    private boolean isDeleted;

    XmlReader(Extract extract) {
        this.extract = extract;
        batch = extract.newBatch();
    }

    @Override
    public void take(int event, XmlInput xml) throws IOException {
        switch (event) {
            case XMLStreamConstants.DTD ->
                throw new IllegalArgumentException(
                        "OpenStreetMap data has no DOCTYPE, and entities are never resolved");
            case XMLStreamConstants.START_ELEMENT -> begin(xml);
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                remark.append(element.equals("remark") ? xml.characters() : "");
            case XMLStreamConstants.END_ELEMENT -> end(xml.name());
            default -> {}
        }
    }

    private void begin(XmlInput xml) throws IOException {
        switch (xml.name()) {
            case "osmChange", "osmAugmentedDiff", "action" -> throw new IllegalArgumentException(Extract.CHANGES);
            case "node", "way", "relation" -> beginElement(xml);
            case "remark" -> element = "remark";
            case "tag" -> tags.put(xml.attribute("k"), xml.attribute("v"));
            case "nd" -> addNodeOfWay(xml);
            case "member" ->
                members.add(new Batch.Member(
                        xml.attribute("role"), xml.attribute("type"), Decimals.parseWhole(xml.attribute("ref"))));
            default -> {}
        }
    }

    private void beginElement(XmlInput xml) throws IOException {
        xml.text().renew();
        tags.clear();
        nodes.clear();
        members.clear();
        element = xml.name();
        id = Decimals.parseWhole(xml.attribute("id"));
        batch = extract.begin(element, id, Decimals.parseWhole(xml.attribute("version", "0")));
        isDeleted = "delete".equals(xml.attribute("action", "")) || "false".equals(xml.attribute("visible", ""));
        if (isDeleted || !element.equals("node")) return;
        lon = Decimals.parse(xml.attribute("lon"));
        lat = Decimals.parse(xml.attribute("lat"));
    }

    /** In a relation, these are only the shapes of its members. */
    private void addNodeOfWay(XmlInput xml) {
        if (!element.equals("way")) return;
        if (xml.attribute("ref", "").isEmpty()) throw new IllegalArgumentException(Extract.NO_IDS);
        long node = Decimals.parseWhole(xml.attribute("ref"));
        nodes.add(node);
        if (!xml.attribute("lon", "").isEmpty())
            batch.addNode(node, Decimals.parse(xml.attribute("lon")), Decimals.parse(xml.attribute("lat")), Map.of());
    }

    private void end(String name) {
        if (!name.equals(element)) return;
        element = "";
        if (name.equals("remark")) {
            extract.remark(remark.toString());
            remark.setLength(0);
        } else if (!isDeleted) {
            switch (name) {
                case "node" -> batch.addNode(id, lon, lat, tags);
                case "way" -> batch.addWay(id, nodes.toLongArray(), tags);
                default -> batch.addRelation(() -> members, tags);
            }
        }
    }
}
