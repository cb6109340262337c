/** Searches on a changed graph. */
@NullMarked
package dev.cairn.runtime.internal.query.overlay.graph;

import org.jspecify.annotations.NullMarked;
