/** Opens a {@code .cairn} file and answers shortest-path queries. Start at {@link dev.cairn.runtime.RouteIndex}. */
@NullMarked
package dev.cairn.runtime;

import org.jspecify.annotations.NullMarked;
