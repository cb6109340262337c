/** What OpenStreetMap's tags mean for each kind of traveller. */
@NullMarked
package dev.cairn.builder.internal.input.osm.tags;

import org.jspecify.annotations.NullMarked;
