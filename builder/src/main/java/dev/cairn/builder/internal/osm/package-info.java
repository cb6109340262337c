/** From OpenStreetMap data to roads between junctions. */
@NullMarked
package dev.cairn.builder.internal.osm;

import org.jspecify.annotations.NullMarked;
