package dev.cairn.builder.internal.input.map;

/** What a build starts from: a {@link CellGrid}, an {@link InputGraph}, or roads. */
public interface InputMap {}
