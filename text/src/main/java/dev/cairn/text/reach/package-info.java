/** Isochrones on roads: their rows, and their outlines as GeoJSON. */
@NullMarked
package dev.cairn.text.reach;

import org.jspecify.annotations.NullMarked;
