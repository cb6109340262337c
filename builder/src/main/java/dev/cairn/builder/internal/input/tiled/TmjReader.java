package dev.cairn.builder.internal.input.tiled;

import com.fasterxml.jackson.core.JsonToken;
import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.text.number.Decimals;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads Tiled's JSON, whose members may come in any order. */
record TmjReader(TiledMap map) {
    /** A layer's base64 is one string, which must fit in memory several times over. */
    private static final long LONGEST_DATA =
            Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);

    TiledMap read(JsonInput json) throws IOException {
        while (json.next() == JsonToken.FIELD_NAME) {
            String key = json.scalar();
            json.text().renew();
            if (json.next().isScalarValue()) map.set(key, json.scalar());
            else if (key.equals("layers")) readLayers(json, null);
            else skip(json);
        }
        return map;
    }

    private void readLayers(JsonInput json, @Nullable Layer group) throws IOException {
        if (json.token() != JsonToken.START_ARRAY) throw new IllegalArgumentException("the layers must be a list");
        while (json.next() != JsonToken.END_ARRAY) {
            if (json.token() != JsonToken.START_OBJECT) throw new IllegalArgumentException("a layer must be an object");
            Layer layer = map.begin(group, json.where());
            while (json.next() == JsonToken.FIELD_NAME) readMember(json, layer);
            map.end(layer);
        }
    }

    private void readMember(JsonInput json, Layer layer) throws IOException {
        String key = json.scalar();
        json.text().renew();
        json.next();
        switch (key) {
            case "name" -> layer.name = json.scalar();
            case "encoding" -> layer.encoding = json.scalar();
            case "compression" -> layer.compression = json.scalar();
            case "x", "y", "offsetx", "offsety" -> layer.isShifted |= Decimals.parse(json.scalar()) != 0;
            case "data" -> readData(json, layer, layer.whole);
            case "chunks" -> readChunks(json, layer);
            case "layers" -> {
                layer.isGroup = true;
                readLayers(json, layer);
            }
            default -> skip(json);
        }
    }

    private static void readChunks(JsonInput json, Layer layer) throws IOException {
        if (json.token() != JsonToken.START_ARRAY) throw new IllegalArgumentException("the chunks must be a list");
        layer.hasTiles = true;
        while (json.next() != JsonToken.END_ARRAY) {
            if (json.token() != JsonToken.START_OBJECT) throw new IllegalArgumentException("a chunk must be an object");
            Chunk chunk = layer.addChunk();
            while (json.next() == JsonToken.FIELD_NAME) {
                String key = json.scalar();
                json.text().renew();
                json.next();
                if (key.equals("data")) readData(json, layer, chunk);
                else if (json.token().isScalarValue()) chunk.set(key, json.scalar());
                else skip(json);
            }
        }
    }

    private static void readData(JsonInput json, Layer layer, Chunk chunk) throws IOException {
        layer.hasTiles = true;
        if (json.token() != JsonToken.START_ARRAY) {
            json.text().renew(LONGEST_DATA);
            layer.addText(chunk, json.scalar());
            return;
        }
        while (json.next() != JsonToken.END_ARRAY) {
            layer.addTile(chunk, json.scalar());
            json.text().renew();
        }
    }

    /** Each object or tileset of a list counts as data, since a map may have very many. */
    private static void skip(JsonInput json) throws IOException {
        if (json.token() != JsonToken.START_ARRAY) {
            json.skip();
            return;
        }
        while (json.next() != JsonToken.END_ARRAY) {
            if (json.token() == JsonToken.START_OBJECT) json.text().renew();
            json.skip();
        }
    }
}
