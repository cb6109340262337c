/** Large arrays outside the heap. No other package touches Chronicle Bytes. */
@NullMarked
package dev.cairn.builder.internal.offheap;

import org.jspecify.annotations.NullMarked;
