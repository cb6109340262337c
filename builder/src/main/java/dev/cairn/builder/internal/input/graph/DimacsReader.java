package dev.cairn.builder.internal.input.graph;

import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.SkipLimit;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.io.Words;
import dev.cairn.text.number.Values;
import dev.cairn.text.table.Cells;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs and coordinates of the 9th DIMACS Challenge. With a {@code p} line the ids run from 1, or from 0
 * if an arc says so. Without one, the nodes are the ids that the arcs name.
 */
public final class DimacsReader {
    private static final int BYTES_PER_NODE = 60;

    private final NamedArcs graph = new NamedArcs();
    private long declaredNodes = -1;
    private long declaredArcs = -1;
    private boolean namesZero;
    private boolean namesLast;

    private interface LineReader {
        void read(List<String> words) throws BadInput;
    }

    private DimacsReader() {}

    public static InputGraph read(Lines lines, @Nullable Path coordinates, TextRules text) throws IOException {
        DimacsReader reader = new DimacsReader();
        reader.readArcs(lines);
        if (coordinates == null) return reader.graph.toGraph(lines.name(), text.notices());
        try (Lines points = text.open(coordinates)) {
            reader.readCoordinates(points);
        }
        return reader.graph.toGraph(coordinates, text.notices());
    }

    private void readArcs(Lines lines) throws IOException {
        forEachRecord(lines, "a FROM TO WEIGHT", words -> declare(words, lines), words -> {
            if (graph.size() == declaredArcs) throw lines.error("the arcs go on, but the p line says " + declaredArcs);
            graph.add(
                    id(words.get(1), lines), id(words.get(2), lines), lines.parse(words.get(3), Values::weight), lines);
        });
        if (graph.size() < declaredArcs)
            throw lines.error("the file ends after " + graph.size() + " arcs, but the p line says " + declaredArcs);
        for (long i = 0; i < declaredNodes; i++) graph.addNode(namesZero ? i : i + 1);
    }

    private void declare(List<String> words, Lines lines) throws BadInput {
        if (words.size() > 1 && words.get(1).equalsIgnoreCase("aux"))
            throw new BadInput(
                    lines.where(),
                    "these are coordinates; name the .gr file, and give this one beside it",
                    Setting.COORDINATES.suchAs("FILE.co"));
        if (words.size() != 4 || !words.get(1).equalsIgnoreCase("sp"))
            throw lines.error("the p line must be 'p sp NODES ARCS'");
        if (declaredNodes >= 0 || graph.size() > 0) throw lines.error("the p line must come once, before the arcs");
        declaredNodes = lines.integer(words.get(2), "the number of nodes", 1, InputGraph.MAX_NODES);
        declaredArcs = lines.integer(words.get(3), "the number of arcs", 0, InputGraph.MAX_ARCS);
        Memory.require(
                BYTES_PER_NODE * declaredNodes + NamedArcs.BYTES_PER_ARC * declaredArcs, lines.where(), "this graph");
    }

    private long id(String field, Lines lines) throws BadInput {
        long id = lines.parse(field, Values::id);
        namesZero |= id == 0;
        namesLast |= id == declaredNodes;
        if (declaredNodes >= 0 && (id > declaredNodes || (namesZero && namesLast))) {
            throw lines.error("node " + id + " is out of range: the p line says " + declaredNodes + " nodes");
        }
        return id;
    }

    private void readCoordinates(Lines lines) throws IOException {
        LineReader header = words -> {
            if (!words.stream().anyMatch("co"::equalsIgnoreCase))
                throw lines.error("the p line must be 'p aux sp co NODES'");
        };
        int count = forEachRecord(lines, "v NODE X Y", header, words -> {
            long id = id(words.get(1), lines);
            int x = (int) lines.integer(words.get(2), "x", Integer.MIN_VALUE, Integer.MAX_VALUE);
            int y = (int) lines.integer(words.get(3), "y", Integer.MIN_VALUE, Integer.MAX_VALUE);
            if (!graph.locate(id, x, y)) throw lines.error("node " + id + " has other coordinates already");
        });
        if (count == 0) throw lines.error("the file has no coordinates");
    }

    /** Passes over comments and a title, and returns the number of lines that have the given form. */
    private static int forEachRecord(Lines lines, String form, LineReader header, LineReader record)
            throws IOException {
        SkipLimit skips = new SkipLimit(lines);
        boolean begun = false;
        int count = 0;
        for (String line; (line = lines.next()) != null; ) {
            List<String> words = Words.of(line);
            String type = words.isEmpty() ? "c" : words.get(0).toLowerCase(Locale.ROOT);
            if (type.equals("p")) {
                header.read(words);
                begun = true;
            } else if (type.length() == 1 && form.startsWith(type) && (begun || line.matches("\\s*\\w\\s+\\S*\\d.*"))) {
                if (words.size() != 4)
                    throw lines.error("the line has " + words.size() + " fields, but must be '" + form + "'");
                record.read(words);
                skips.renew();
                begun = true;
                count++;
            } else if (type.startsWith("c") || type.startsWith("#")) {
                skips.skip(line);
            } else if (!begun && !Cells.areMostlyValues(words)) {
                lines.passOver(lines.mark(line));
                skips.skip(line);
            } else {
                throw lines.error(
                        "the line begins with " + BadInput.quote(type) + ", but must be '" + form + "' or a comment");
            }
        }
        return count;
    }
}
