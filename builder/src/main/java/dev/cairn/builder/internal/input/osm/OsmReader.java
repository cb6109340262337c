package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.IOException;

/** Reads an OpenStreetMap file in any of its forms. */
public final class OsmReader {

    private OsmReader() {}

    public static RoadNetwork read(
            BufferedInputStream in, String name, Format format, Traveller traveller, TextRules text)
            throws IOException {
        Extract extract = new Extract(traveller, notice -> text.notices().accept(name + ": " + notice));
        try {
            switch (format) {
                case OSM_PBF -> new PbfReader(extract).read(in, name);
                case OSM_XML -> XmlInput.read(text.lines(in, name), new XmlReader(extract));
                default -> JsonInput.read(text.lines(in, name), json -> new JsonReader(extract, json).read());
            }
            return extract.toRoads();
        } catch (IllegalArgumentException e) {
            throw new BadInput(name, String.valueOf(e.getMessage()));
        }
    }
}
