/** Readers: one class for each format of input. */
@NullMarked
package dev.cairn.builder.internal.input.read;

import org.jspecify.annotations.NullMarked;
