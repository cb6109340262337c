/** Queries on hub labels, which need no search. */
@NullMarked
package dev.cairn.runtime.internal.label;

import org.jspecify.annotations.NullMarked;
