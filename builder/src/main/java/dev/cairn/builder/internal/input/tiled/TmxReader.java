package dev.cairn.builder.internal.input.tiled;

import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.Decimals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;

/** Reads Tiled's XML. */
final class TmxReader implements XmlInput.Handler {
    private static final Set<String> LAYERS = Set.of("layer", "objectgroup", "imagelayer", "group");

    private final TiledMap map;

    /** The names of the elements that are open, the innermost first. */
    private final Deque<String> open = new ArrayDeque<>();

    private @Nullable Layer layer;

    /** How many elements were open where the current layer began, since a tileset has groups of objects too. */
    private int layerDepth;

    TmxReader(TiledMap map) {
        this.map = map;
    }

    @Override
    public void take(int event, XmlInput xml) throws BadInput {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> {
                begin(xml);
                open.push(xml.name());
                xml.text().renew();
            }
            case XMLStreamConstants.END_ELEMENT -> {
                open.pop();
                if (layer == null || open.size() != layerDepth) return;
                map.end(layer);
                layer = layer.group;
                layerDepth--;
            }
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                if (layer == null || !isInData() || xml.characters().isBlank()) return;
                layer.addText(chunkAtHand(layer), xml.characters());
                xml.text().renew();
            }
            default -> {}
        }
    }

    private boolean isInData() {
        return isInChunk() || ("data".equals(open.peek()) && open.size() == layerDepth + 2);
    }

    private boolean isInChunk() {
        return "chunk".equals(open.peek()) && open.size() == layerDepth + 3 && layer != null && !layer.chunks.isEmpty();
    }

    private Chunk chunkAtHand(Layer own) {
        return isInChunk() ? own.chunks.get(own.chunks.size() - 1) : own.whole;
    }

    private void begin(XmlInput xml) throws BadInput {
        if (open.isEmpty()) {
            map.set("orientation", xml.attribute("orientation", "orthogonal"));
            map.set("infinite", xml.attribute("infinite", "0"));
            for (String side : List.of("width", "height")) map.set(side, xml.attribute(side));
        } else if (LAYERS.contains(xml.name()) && open.size() == layerDepth + 1 && (layer == null || layer.isGroup)) {
            layer = map.begin(layer, xml.where());
            layerDepth++;
            layer.name = xml.attribute("name", "");
            layer.hasTiles = xml.name().equals("layer");
            layer.isGroup = xml.name().equals("group");
            layer.isShifted = Stream.of("x", "y", "offsetx", "offsety")
                    .anyMatch(key -> Decimals.parse(xml.attribute(key, "0")) != 0);
        } else if (layer != null && xml.name().equals("data") && open.size() == layerDepth + 1) {
            layer.encoding = xml.attribute("encoding", "");
            layer.compression = xml.attribute("compression", "");
        } else if (layer != null && xml.name().equals("tile") && isInData()) {
            layer.addTile(chunkAtHand(layer), xml.attribute("gid", "0"));
        } else if (layer != null && xml.name().equals("chunk") && isInData() && !isInChunk()) {
            Chunk chunk = layer.addChunk();
            for (String key : List.of("x", "y", "width", "height")) chunk.set(key, xml.attribute(key));
        }
    }
}
