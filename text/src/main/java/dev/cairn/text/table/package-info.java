/** Tables, with any separator and with or without a header. */
@NullMarked
package dev.cairn.text.table;

import org.jspecify.annotations.NullMarked;
