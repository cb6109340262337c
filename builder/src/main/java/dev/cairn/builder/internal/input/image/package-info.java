/** Grids whose cells are pixels. */
@NullMarked
package dev.cairn.builder.internal.input.image;

import org.jspecify.annotations.NullMarked;
