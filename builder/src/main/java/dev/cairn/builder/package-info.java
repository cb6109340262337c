/** Builds {@code .cairn} files. Start at {@link dev.cairn.builder.IndexBuilder}. */
@NullMarked
package dev.cairn.builder;

import org.jspecify.annotations.NullMarked;
