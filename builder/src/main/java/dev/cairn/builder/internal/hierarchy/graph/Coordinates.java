package dev.cairn.builder.internal.hierarchy.graph;

/** Where each node of a graph lies in the plane. */
public record Coordinates(int[] x, int[] y) {}
