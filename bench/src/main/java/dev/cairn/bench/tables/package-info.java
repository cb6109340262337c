/** The papers' tables, with Cairn's values beside the published ones. */
@NullMarked
package dev.cairn.bench.tables;

import org.jspecify.annotations.NullMarked;
