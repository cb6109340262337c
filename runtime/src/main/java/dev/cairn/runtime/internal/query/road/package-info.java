/** Queries on roads: snapping places, and joining them to the graph of the junctions. */
@NullMarked
package dev.cairn.runtime.internal.query.road;

import org.jspecify.annotations.NullMarked;
