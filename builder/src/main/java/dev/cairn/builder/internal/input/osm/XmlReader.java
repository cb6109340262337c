package dev.cairn.builder.internal.input.osm;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.Words;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads OpenStreetMap's XML. A document type is refused, so no entity is ever resolved. */
final class XmlReader {
    private static final int LONGEST_ELEMENT = 1 << 23;

    private final Extract extract;
    private final Map<String, String> tags = new HashMap<>();
    private final LongArrayList nodes = new LongArrayList();
    private final List<Extract.Member> members = new ArrayList<>();
    private long id;
    private double lon;
    private double lat;
    private boolean isDeleted;
    private long sinceElement;

    XmlReader(Extract extract) {
        this.extract = extract;
    }

    /** The text comes through {@link Lines}, so it is decoded as all other text is. */
    void read(Lines lines) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(lines.from('<', count -> {
                if ((sinceElement += count) > LONGEST_ELEMENT)
                    throw new IllegalArgumentException(
                            "more than " + LONGEST_ELEMENT + " characters pass with no node, way or relation");
            }));
            try {
                while (xml.hasNext()) take(xml.next(), xml);
            } catch (IllegalArgumentException e) {
                throw new BadInput(
                        lines.name() + ":" + xml.getLocation().getLineNumber(), String.valueOf(e.getMessage()));
            }
        } catch (XMLStreamException | IllegalArgumentException | MissingResourceException e) {
            throw new BadInput(
                    lines.name(),
                    "the XML is damaged or cut short: " + String.join(" ", Words.of(String.valueOf(e.getMessage()))));
        }
    }

    private void take(int event, XMLStreamReader xml) {
        if (event == XMLStreamConstants.DTD)
            throw new IllegalArgumentException("OpenStreetMap data has no DOCTYPE, and entities are never resolved");
        if (event == XMLStreamConstants.START_ELEMENT) begin(xml);
        if (event != XMLStreamConstants.END_ELEMENT || isDeleted) return;
        switch (xml.getLocalName()) {
            case "node" -> extract.addNode(id, lon, lat, tags);
            case "way" -> extract.addWay(id, nodes.toLongArray(), tags);
            case "relation" -> extract.addRelation(members, tags);
            default -> {}
        }
    }

    private void begin(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "node", "way", "relation" -> beginElement(xml);
            case "tag" -> tags.put(attribute(xml, "k"), attribute(xml, "v"));
            case "nd" -> nodes.add(Decimals.parseWhole(attribute(xml, "ref")));
            case "member" ->
                members.add(new Extract.Member(
                        attribute(xml, "role"),
                        attribute(xml, "type").equals("node"),
                        Decimals.parseWhole(attribute(xml, "ref"))));
            default -> {}
        }
    }

    private void beginElement(XMLStreamReader xml) {
        sinceElement = 0;
        tags.clear();
        nodes.clear();
        members.clear();
        id = Decimals.parseWhole(attribute(xml, "id"));
        isDeleted = "delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"));
        if (isDeleted || !xml.getLocalName().equals("node")) return;
        lon = Decimals.parse(attribute(xml, "lon"));
        lat = Decimals.parse(attribute(xml, "lat"));
    }

    private static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null) throw new IllegalArgumentException("a " + xml.getLocalName() + " has no " + name);
        return value;
    }
}
