/** Optional sections that spend space for speed. */
@NullMarked
package dev.cairn.builder.internal.output.annotate;

import org.jspecify.annotations.NullMarked;
