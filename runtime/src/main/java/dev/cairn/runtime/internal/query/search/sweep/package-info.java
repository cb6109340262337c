/** Searches that walk the elimination tree, with no heap. */
@NullMarked
package dev.cairn.runtime.internal.query.search.sweep;

import org.jspecify.annotations.NullMarked;
