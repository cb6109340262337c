/** Lengths between many places at once. */
@NullMarked
package dev.cairn.runtime.internal.query.matrix;

import org.jspecify.annotations.NullMarked;
