/** Readers: one class for each format of input. */
@NullMarked
package dev.cairn.builder.internal.read;

import org.jspecify.annotations.NullMarked;
