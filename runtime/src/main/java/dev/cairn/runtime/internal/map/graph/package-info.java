/** Read-only views of the hierarchy in a file. */
@NullMarked
package dev.cairn.runtime.internal.map.graph;

import org.jspecify.annotations.NullMarked;
