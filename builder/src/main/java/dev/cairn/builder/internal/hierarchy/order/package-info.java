/** Orders of contraction that come from the shape of a graph alone. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.order;

import org.jspecify.annotations.NullMarked;
