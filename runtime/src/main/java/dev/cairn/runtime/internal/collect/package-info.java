/** Small collections of primitives that searches reuse, and that never allocate once they have grown. */
@NullMarked
package dev.cairn.runtime.internal.collect;

import org.jspecify.annotations.NullMarked;
