package dev.cairn.builder.internal.input.osm;

import com.fasterxml.jackson.core.JsonToken;
import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the JSON that Overpass and OpenStreetMap's API write: an object with a list of {@code elements}. */
record JsonReader(Extract extract, JsonInput json) {
    private interface Part {
        void read() throws IOException;
    }

    private interface Field {
        void read(String name) throws IOException;
    }

    Extract read() throws IOException {
        forEachField(name -> {
            switch (name) {
                case "elements" -> forEachItem(this::readElement);
                case "remark" -> extract.remark(json.scalar());
                default -> json.skip();
            }
        });
        return extract;
    }

    private void readElement() throws IOException {
        json.text().renew();
        Map<String, String> tags = new HashMap<>();
        LongArrayList nodes = new LongArrayList();
        List<Map<String, String>> geometry = new ArrayList<>();
        List<Batch.Member> members = new ArrayList<>();
        Map<String, String> own = new HashMap<>();
        forEachField(name -> {
            switch (name) {
                case "tags" -> tags.putAll(scalars());
                case "nodes" -> forEachItem(() -> nodes.add(Decimals.parseWhole(json.scalar())));
                case "geometry" ->
                    forEachItem(() -> geometry.add(json.token() == JsonToken.VALUE_NULL ? Map.of() : scalars()));
                case "members" -> forEachItem(() -> members.add(member(scalars())));
                default -> keepScalar(name, own);
            }
        });
        long id = Decimals.parseWhole(required(own, "id"));
        Batch batch = extract.begin(required(own, "type"), id, Decimals.parseWhole(own.getOrDefault("version", "0")));
        if ("false".equals(own.get("visible"))) return;
        switch (required(own, "type")) {
            case "node" -> addNode(batch, id, own, tags);
            case "way" -> addWay(batch, id, nodes.toLongArray(), geometry, tags);
            case "relation" -> batch.addRelation(() -> members, tags);
            default -> {}
        }
    }

    private static void addWay(
            Batch batch, long id, long[] nodes, List<Map<String, String>> geometry, Map<String, String> tags) {
        if (geometry.size() > nodes.length) throw new IllegalArgumentException(Extract.NO_IDS);
        for (int i = 0; i < geometry.size(); i++) {
            if (!geometry.get(i).isEmpty()) addNode(batch, nodes[i], geometry.get(i), Map.of());
        }
        batch.addWay(id, nodes, tags);
    }

    private static void addNode(Batch batch, long id, Map<String, String> place, Map<String, String> tags) {
        batch.addNode(id, Decimals.parse(required(place, "lon")), Decimals.parse(required(place, "lat")), tags);
    }

    private static Batch.Member member(Map<String, String> fields) {
        return new Batch.Member(
                required(fields, "role"), required(fields, "type"), Decimals.parseWhole(required(fields, "ref")));
    }

    private static String required(Map<String, String> fields, String name) {
        String value = fields.get(name);
        if (value == null) throw new IllegalArgumentException("an element has no " + name);
        return value;
    }

    /** The fields of an object that are no lists, objects or null. */
    private Map<String, String> scalars() throws IOException {
        Map<String, String> fields = new HashMap<>();
        forEachField(name -> keepScalar(name, fields));
        return fields;
    }

    private void keepScalar(String name, Map<String, String> fields) throws IOException {
        if (json.token().isStructStart()) json.skip();
        else if (json.token() != JsonToken.VALUE_NULL) fields.put(name, json.scalar());
    }

    private void forEachField(Field field) throws IOException {
        if (json.token() != JsonToken.START_OBJECT) throw new IllegalArgumentException("an object belongs here");
        while (json.next() != JsonToken.END_OBJECT) {
            String name = json.scalar();
            json.next();
            field.read(name);
        }
    }

    private void forEachItem(Part item) throws IOException {
        if (json.token() != JsonToken.START_ARRAY) throw new IllegalArgumentException("a list belongs here");
        while (json.next() != JsonToken.END_ARRAY) item.read();
    }
}
