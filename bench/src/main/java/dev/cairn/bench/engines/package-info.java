/** Maps, queries, and the engines that answer them. */
@NullMarked
package dev.cairn.bench.engines;

import org.jspecify.annotations.NullMarked;
