package dev.cairn.builder.internal.map;

/** What a build starts from. */
public sealed interface InputMap permits CellGrid, InputGraph {}
