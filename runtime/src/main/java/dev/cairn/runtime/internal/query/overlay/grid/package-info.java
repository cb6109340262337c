/** Searches on a changed grid. */
@NullMarked
package dev.cairn.runtime.internal.query.overlay.grid;

import org.jspecify.annotations.NullMarked;
