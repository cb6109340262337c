/** The {@code cairn} command, with one class for each subcommand. None of its classes is for use as a library. */
@NullMarked
package dev.cairn.cli;

import org.jspecify.annotations.NullMarked;
