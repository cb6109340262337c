/** Turn-by-turn directions for routes on roads. */
@NullMarked
package dev.cairn.text.directions;

import org.jspecify.annotations.NullMarked;
