/** Classifiers: what an edge costs in turns. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.turns;

import org.jspecify.annotations.NullMarked;
