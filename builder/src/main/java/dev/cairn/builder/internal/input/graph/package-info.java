/** Graphs, arc by arc. */
@NullMarked
package dev.cairn.builder.internal.input.graph;

import org.jspecify.annotations.NullMarked;
