/** Straight lines at any angle in place of the steps of a route on a grid. */
@NullMarked
package dev.cairn.runtime.internal.query.smooth;

import org.jspecify.annotations.NullMarked;
