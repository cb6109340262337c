/** Read-only views of the hierarchy in a file. */
@NullMarked
package dev.cairn.runtime.internal.graph;

import org.jspecify.annotations.NullMarked;
