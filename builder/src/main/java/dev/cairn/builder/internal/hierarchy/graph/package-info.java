/** The graphs that stages hand to each other, as flat arrays. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.graph;

import org.jspecify.annotations.NullMarked;
