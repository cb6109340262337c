package dev.cairn.builder.internal.map;

/** What a build starts from: a {@link CellGrid}, an {@link InputGraph}, or roads. */
public interface InputMap {}
