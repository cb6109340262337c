/** Grids whose cells are characters or numbers. */
@NullMarked
package dev.cairn.builder.internal.input.grid;

import org.jspecify.annotations.NullMarked;
