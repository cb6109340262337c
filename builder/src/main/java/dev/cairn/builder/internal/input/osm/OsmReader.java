package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.IOException;

/** Reads an OpenStreetMap file in any of its forms. */
public final class OsmReader {
    /** How the data is written. */
    public enum Form {
        PBF,
        XML,
        /** As Overpass has it. */
        JSON
    }

    private OsmReader() {}

    public static RoadNetwork read(BufferedInputStream in, String name, Form form, Traveller traveller, TextRules text)
            throws IOException {
        Extract extract = new Extract(traveller, notice -> text.notices().accept(name + ": " + notice));
        try {
            switch (form) {
                case PBF -> new PbfReader(extract).read(in, name);
                case XML -> XmlInput.read(text.lines(in, name), new XmlReader(extract));
                case JSON -> JsonInput.read(text.lines(in, name), json -> new JsonReader(extract, json).read());
            }
            return extract.toRoads();
        } catch (IllegalArgumentException e) {
            throw new BadInput(name, String.valueOf(e.getMessage()));
        }
    }
}
