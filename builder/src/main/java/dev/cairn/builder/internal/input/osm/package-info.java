/** Readers of OpenStreetMap data. */
@NullMarked
package dev.cairn.builder.internal.input.osm;

import org.jspecify.annotations.NullMarked;
