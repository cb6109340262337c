package dev.cairn.conformance.oracle;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.output.annotate.AncestorTable;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import java.io.IOException;
import java.nio.file.Path;

/** Gives a tiny map the weights to ancestors that only large ones get by themselves, by adding them to a copy of its file. */
public final class ListedAncestors {
    private ListedAncestors() {}

    public static Path write(IndexBuilder builder, int depths) throws IOException {
        Path copy = Scratch.file();
        try (IndexFile built =
                        IndexFile.open(Scratch.write(builder.labels(false)), true, new Mapping(Mapping.WINDOW_BITS));
                IndexWriter file = new IndexWriter(copy, notice -> {})) {
            for (Section section : Section.values()) {
                if (section.id() > Section.COUNTS.id() && built.has(section))
                    file.write(section, built.column(section).stream().toArray());
            }
            for (Parameter parameter : Parameter.values()) file.set(parameter, built.get(parameter));
            AncestorTable.write(
                    upwardEdges(built), built.column(Section.TREE_DEPTHS).toInts(), depths, file);
            file.commit();
        }
        return copy;
    }

    private static Adjacency upwardEdges(IndexFile file) {
        int nodes = (int) file.get(Parameter.NODES);
        EliminationTree tree = new EliminationTree(file, nodes);
        Edges edges = new Edges(file, Side.UP, nodes);
        ArcList arcs = new ArcList();
        for (int tail = 0; tail < nodes; tail++) {
            for (int edge = edges.first(tail), head = tail; edge < edges.first(tail + 1); edge++) {
                while (tree.depth(head) > edges.headDepth(edges.record(edge))) head = tree.parent(head);
                arcs.add(tail, head, edges.weight(edge, edges.record(edge)));
            }
        }
        return arcs.toAdjacency(nodes, Math::min);
    }
}
