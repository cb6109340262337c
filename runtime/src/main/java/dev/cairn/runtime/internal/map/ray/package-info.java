/** How far rays go on a grid, and what they lead to. */
@NullMarked
package dev.cairn.runtime.internal.map.ray;

import org.jspecify.annotations.NullMarked;
