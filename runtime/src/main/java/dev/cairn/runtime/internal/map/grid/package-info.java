/** Geometry that the builder and the runtime must agree on: cells, runs, exact lengths and turns. */
@NullMarked
package dev.cairn.runtime.internal.map.grid;

import org.jspecify.annotations.NullMarked;
