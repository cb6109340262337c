package dev.cairn.builder.internal.hierarchy.graph;

/**
 * A hierarchy whose edges are all canonical freespace paths. The nodes that could not be contracted so rank last,
 * and list all their neighbours among each other.
 *
 * @param level the edges between nodes of one level below the core, both ways
 */
public record FreespaceHierarchy(Hierarchy hierarchy, int coreNodes, Adjacency level) {}
