package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;

/** Reads OpenStreetMap's XML. */
final class XmlReader implements XmlInput.Handler {
    private final Extract extract;
    private final Map<String, String> tags = new HashMap<>();
    private final LongArrayList nodes = new LongArrayList();
    private final List<Extract.Member> members = new ArrayList<>();
    private long id;
    private double lon;
    private double lat;
    private boolean isDeleted;

    XmlReader(Extract extract) {
        this.extract = extract;
    }

    @Override
    public void take(int event, XmlInput xml) {
        if (event == XMLStreamConstants.DTD)
            throw new IllegalArgumentException("OpenStreetMap data has no DOCTYPE, and entities are never resolved");
        if (event == XMLStreamConstants.START_ELEMENT) begin(xml);
        if (event != XMLStreamConstants.END_ELEMENT || isDeleted) return;
        switch (xml.name()) {
            case "node" -> extract.addNode(id, lon, lat, tags);
            case "way" -> extract.addWay(id, nodes.toLongArray(), tags);
            case "relation" -> extract.addRelation(members, tags);
            default -> {}
        }
    }

    private void begin(XmlInput xml) {
        switch (xml.name()) {
            case "node", "way", "relation" -> beginElement(xml);
            case "tag" -> tags.put(xml.attribute("k"), xml.attribute("v"));
            case "nd" -> nodes.add(Decimals.parseWhole(xml.attribute("ref")));
            case "member" ->
                members.add(new Extract.Member(
                        xml.attribute("role"),
                        xml.attribute("type").equals("node"),
                        Decimals.parseWhole(xml.attribute("ref"))));
            default -> {}
        }
    }

    private void beginElement(XmlInput xml) {
        xml.text().renew();
        tags.clear();
        nodes.clear();
        members.clear();
        id = Decimals.parseWhole(xml.attribute("id"));
        isDeleted = "delete".equals(xml.attribute("action", "")) || "false".equals(xml.attribute("visible", ""));
        if (isDeleted || !xml.name().equals("node")) return;
        lon = Decimals.parse(xml.attribute("lon"));
        lat = Decimals.parse(xml.attribute("lat"));
    }
}
