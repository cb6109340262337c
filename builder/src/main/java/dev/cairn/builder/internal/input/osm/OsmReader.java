package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.builder.internal.input.map.WrittenRoads;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads an OpenStreetMap file in any of its forms, once from end to end, and writes its roads to the index. */
public record OsmReader(Traveller traveller, TextRules text, IndexWriter file, Workers workers) {
    public WrittenRoads read(BufferedInputStream in, String name, Format format) throws IOException {
        Consumer<String> notices = notice -> text.notices().accept(name + ": " + notice);
        try (Extract extract = new Extract(traveller, name, notices, file)) {
            switch (format) {
                case OSM_PBF -> new PbfReader(extract, workers).read(in, name);
                case OSM_XML -> XmlInput.read(text.lines(in, name), new XmlReader(extract));
                default -> JsonInput.read(text.lines(in, name), json -> new JsonReader(extract, json).read());
            }
            return extract.write(file, workers);
        } catch (IllegalArgumentException e) {
            throw new BadInput(name, String.valueOf(e.getMessage()));
        }
    }
}
