/** Tells the formats apart, and picks the reader. */
@NullMarked
package dev.cairn.builder.internal.input.read;

import org.jspecify.annotations.NullMarked;
