/** Queries on a changed map. They ask the index first, and search only if a change may matter. */
@NullMarked
package dev.cairn.runtime.internal.query.overlay;

import org.jspecify.annotations.NullMarked;
