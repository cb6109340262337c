/** From a map to the graph that gets contracted, and the sections that tie a query's ends to it. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.base;

import org.jspecify.annotations.NullMarked;
