/** Searches that walk the elimination tree, with no heap. */
@NullMarked
package dev.cairn.runtime.internal.sweep;

import org.jspecify.annotations.NullMarked;
