/** From OpenStreetMap data to roads between junctions. */
@NullMarked
package dev.cairn.builder.internal.input.osm;

import org.jspecify.annotations.NullMarked;
