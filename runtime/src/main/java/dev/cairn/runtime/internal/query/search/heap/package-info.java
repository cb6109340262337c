/** Best-first searches: Dijkstra's algorithm and A*, from one end or from both. */
@NullMarked
package dev.cairn.runtime.internal.query.search.heap;

import org.jspecify.annotations.NullMarked;
