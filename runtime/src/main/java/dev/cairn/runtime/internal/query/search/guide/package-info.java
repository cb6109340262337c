/** Lower bounds and guesses, with which a search skips what cannot lie on a shortest path. */
@NullMarked
package dev.cairn.runtime.internal.query.search.guide;

import org.jspecify.annotations.NullMarked;
