/** Queries on hub labels, which need no search. */
@NullMarked
package dev.cairn.runtime.internal.query.search.label;

import org.jspecify.annotations.NullMarked;
