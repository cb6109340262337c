/** Roads with shapes, over a graph of their junctions. */
@NullMarked
package dev.cairn.runtime.internal.map.road;

import org.jspecify.annotations.NullMarked;
