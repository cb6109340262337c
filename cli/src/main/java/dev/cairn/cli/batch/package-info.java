/** Many queries on many threads, answered in their order. */
@NullMarked
package dev.cairn.cli.batch;

import org.jspecify.annotations.NullMarked;
