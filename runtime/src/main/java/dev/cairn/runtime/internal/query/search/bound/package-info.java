/** Lower bounds, and guesses of an upper bound, with which a search skips what cannot lie on a shortest path. */
@NullMarked
package dev.cairn.runtime.internal.query.search.bound;

import org.jspecify.annotations.NullMarked;
