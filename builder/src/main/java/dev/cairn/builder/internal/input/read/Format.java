package dev.cairn.builder.internal.input.read;

import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of a map, told apart by how a file begins and never by its name. */
public enum Format {
    OSM_PBF(null),
    IMAGE(null),
    OSM_XML("<(\\?xml|osm|!).*"),
    ROS("\\{?\\s*\"?(image|resolution)\"?\\s*:.*"),
    DIMACS("p\\s+(sp|aux)\\s.*|a\\s+-?\\d+\\s+-?\\d+.*"),
    MOVING_AI("map|(height|width)\\s+\\S+|type\\s+octile"),
    CSV("\"?[01](\\.0+)?\"?\\s*([,;\\s][-\\d.,;\"\\s]*)?"),
    BARE_GRID(null);

    private static final int SAMPLE = 1 << 15;

    private final @Nullable Pattern telltale;

    Format(@Nullable String line) {
        telltale = line == null ? null : Pattern.compile(line, Pattern.CASE_INSENSITIVE);
    }

    /** Looks at unpacked bytes without taking them. */
    public static Format of(BufferedInputStream in, String name) throws IOException {
        byte[] start = ByteInput.peek(in, SAMPLE);
        String head = new String(start, 0, Math.min(start.length, 16), StandardCharsets.ISO_8859_1);
        if (head.startsWith("OSMHeader", 6)) return OSM_PBF;
        if (head.startsWith("\u0089PNG") || head.matches("(?s)P[25]\\s.*")) return IMAGE;
        if (Header.hasMagic(ByteBuffer.wrap(start)))
            throw new BadInput(name, "this is an index already; name the map that it was built from");
        if (head.matches("(?s)(PK\u0003|BZh\\d|\u00FD7zXZ).*"))
            throw new BadInput(name, "this is an archive; unpack it first, or use gzip");
        Lines sample = new Lines(new BufferedInputStream(new ByteArrayInputStream(start)), name);
        boolean hasComments = false;
        for (String line; (line = sample.nextFilled()) != null; ) {
            for (Format format : values()) {
                if (format.telltale != null
                        && format.telltale.matcher(line.strip()).matches()) return format;
            }
            hasComments |= line.startsWith("c ");
        }
        return hasComments ? DIMACS : BARE_GRID;
    }
}
