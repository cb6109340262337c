/** What {@code cairn bench} does: it puts a load on an index, and reports how long the answers took. */
@NullMarked
package dev.cairn.cli.bench;

import org.jspecify.annotations.NullMarked;
