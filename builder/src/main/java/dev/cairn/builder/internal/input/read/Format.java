package dev.cairn.builder.internal.input.read;

import dev.cairn.builder.internal.input.grid.NumberGridReader;
import dev.cairn.builder.internal.input.image.Images;
import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.io.Words;
import dev.cairn.text.place.ChangeTable;
import dev.cairn.text.table.HeaderGrade;
import dev.cairn.text.table.Table;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of a map, told apart by how a file begins and never by its name. */
public enum Format {
    OSM_PBF,
    OSM_XML,
    OSM_JSON,
    DIMACS,
    EDGE_LIST,
    /** No map, but a table of some of its cells. */
    CELL_LIST,
    IMAGE,
    ROS,
    TILED_XML,
    TILED_JSON,
    JSON_ROWS,
    MOVING_AI,
    NUMBERS,
    CHARACTERS;

    private static final int SAMPLE = 1 << 15;
    private static final Pattern ROS_KEY =
            Pattern.compile("(?i)[\"']?(image|resolution|free_thresh|occupied_thresh)[\"']?\\s*:");
    private static final Pattern DIMACS_LINE = Pattern.compile("(?i)p\\s+(sp|aux)\\s.*|a\\s+-?\\d\\S*\\s+-?\\d.*");
    private static final Pattern MOVING_AI_LINE = Pattern.compile("(?i)map|(height|width)\\s+\\S+|type\\s+octile");
    private static final Pattern OSM_ELEMENTS = Pattern.compile("\"elements\"\\s*:\\s*\\[");
    private static final Pattern MAP_ELEMENT = Pattern.compile("<(?:(map)|osm)[\\s>]");

    /** Looks at unpacked bytes without taking them. */
    public static Format of(BufferedInputStream in, String name, TextRules text) throws IOException {
        Format binary = ofBinary(in, name);
        if (binary != null) return binary;
        return text.columns().has("from") || text.columns().has("to") ? EDGE_LIST : ofText(sample(in, text));
    }

    /**
     * The same for changes to a grid of some width, where any table of cells is a {@link #CELL_LIST}. Three columns of
     * numbers with no header are one too, unless they could be a whole map.
     */
    public static Format ofCellChanges(BufferedInputStream in, String name, int width, TextRules text)
            throws IOException {
        Format binary = ofBinary(in, name);
        if (binary != null) return binary;
        if (!text.columns().isEmpty()) return CELL_LIST;
        List<String> sample = sample(in, text);
        Format format = ofText(sample);
        int columns = ChangeTable.CELLS.fields().size();
        if (format != NUMBERS || width == columns) return format == EDGE_LIST ? CELL_LIST : format;
        List<List<String>> rows = sample.stream()
                .filter(NumberGridReader::isRow)
                .map(line -> Words.of(line.replaceAll("[,;\"]", " ")))
                .toList();
        boolean isZerosAndOnes = rows.stream().flatMap(List::stream).allMatch(cell -> cell.matches("[01]"));
        return rows.get(0).size() == columns && (rows.size() == 1 || !isZerosAndOnes) ? CELL_LIST : format;
    }

    /** Null for a text. */
    private static @Nullable Format ofBinary(BufferedInputStream in, String name) throws IOException {
        byte[] start = ByteInput.peek(in, Header.BYTES);
        String head = new String(start, 0, Math.min(start.length, 16), StandardCharsets.ISO_8859_1);
        if (head.startsWith("OSMHeader", 6)) return OSM_PBF;
        if (Images.begins(head)) return IMAGE;
        if (Header.hasMagic(ByteBuffer.wrap(start)))
            throw new BadInput(name, "this is an index already; name the map that it was built from");
        if (head.matches("(?s)(PK\u0003|BZh\\d|\u00FD7zXZ).*"))
            throw new BadInput(name, "this is an archive or a workbook; unpack it, or save it as CSV");
        if (head.matches("(?s)(n-?\\d+ [vT]\\d*|\u00FF\u00E0\u0004o5).*"))
            throw new BadInput(name, "this is OpenStreetMap data as OPL or O5M; have osmium write it as PBF");
        if (head.startsWith("\u0093NUMPY"))
            throw new BadInput(name, "this is numpy's binary format; write the array with savetxt");
        return null;
    }

    private static Format ofText(List<String> sample) {
        for (int i = 0; i < sample.size(); i++) {
            Format format = ofLine(sample.get(i).strip(), i, sample);
            if (format != null) return format;
        }
        return sample.stream().anyMatch(line -> line.startsWith("c ")) ? DIMACS : CHARACTERS;
    }

    /** The first lines that are not blank. A fault in them ends the sample, and is left to the reader. */
    private static List<String> sample(BufferedInputStream in, TextRules text) throws IOException {
        Lines lines = new TextRules(text.encoding(), text.columns(), notice -> {})
                .lines(new BufferedInputStream(new ByteArrayInputStream(ByteInput.peek(in, SAMPLE))), "");
        List<String> sample = new ArrayList<>();
        try {
            for (String line; (line = lines.nextFilled()) != null; ) sample.add(line);
            return sample;
        } catch (BadInput cutOff) {
            return sample;
        }
    }

    private static @Nullable Format ofLine(String line, int position, List<String> sample) {
        if (line.matches("(?i)<(\\?xml|osm|map|!).*")) {
            Matcher root = MAP_ELEMENT.matcher(String.join("\n", sample));
            return root.find() && root.group(1) != null ? TILED_XML : OSM_XML;
        }
        if (position < Table.MOST_TITLE_LINES && line.matches("[\\[{].*")) {
            String rest =
                    String.join("\n", sample.subList(position, sample.size())).strip();
            if (rest.matches("(?s)\\{\\s*[\"'}].*") || rest.matches("(?s)\\{\\s*\\w+\\s*:.*")) return ofObject(rest);
            if (rest.matches("(?s)\\[\\s*[\\[\"].*") && (rest.contains(",") || !line.contains(" "))) return JSON_ROWS;
        }
        if (ROS_KEY.matcher(line).lookingAt()) return ROS;
        if (DIMACS_LINE.matcher(line).matches()) return DIMACS;
        if (MOVING_AI_LINE.matcher(line).matches()) return MOVING_AI;
        if (position < Table.MOST_TITLE_LINES && line.chars().anyMatch(Character::isLetter)) {
            HeaderGrade ofArcs = Table.grade(line, ChangeTable.ARCS.fields());
            if (ofArcs.isAtLeast(HeaderGrade.UNDERSTOOD)) return EDGE_LIST;
            if (Table.grade(line, ChangeTable.CELLS.fields()).isAtLeast(HeaderGrade.UNDERSTOOD)) return CELL_LIST;
            if (ofArcs.isAtLeast(HeaderGrade.POSSIBLE)) return EDGE_LIST;
        }
        if (line.startsWith("# ") || !NumberGridReader.isRow(line)) return null;
        if (sample.stream().anyMatch(other -> DIMACS_LINE.matcher(other.strip()).matches())) return DIMACS;
        return isAmongCharacters(position, sample) ? CHARACTERS : NUMBERS;
    }

    private static Format ofObject(String json) {
        if (json.contains("\"layers\"")) return TILED_JSON;
        if (OSM_ELEMENTS.matcher(json).find()) return OSM_JSON;
        return json.contains("resolution") ? ROS : TILED_JSON;
    }

    /** Numbers may be the size of a grid of characters below them, or one of its rows, with open ground between digits. */
    private static boolean isAmongCharacters(int position, List<String> sample) {
        int width = sample.get(position).length();
        return (position + 1 < sample.size() && sample.get(position + 1).matches("[.#@][.#@A-Z]++"))
                || sample.stream().anyMatch(other -> other.length() == width && other.matches("[.#@ ]*\\.[.#@ ]*"));
    }
}
