/** Roads between junctions, and the graph that keeps a route to the rules. */
@NullMarked
package dev.cairn.builder.internal.input.osm.network;

import org.jspecify.annotations.NullMarked;
