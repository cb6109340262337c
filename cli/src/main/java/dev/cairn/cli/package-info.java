/** The {@code cairn} command. None of its classes is for use as a library. */
@NullMarked
package dev.cairn.cli;

import org.jspecify.annotations.NullMarked;
