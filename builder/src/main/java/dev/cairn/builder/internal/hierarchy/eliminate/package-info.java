/** Contraction in a fixed order that keeps only the arcs on shortest paths, with all their ties. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.eliminate;

import org.jspecify.annotations.NullMarked;
