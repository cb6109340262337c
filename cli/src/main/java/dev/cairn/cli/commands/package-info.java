/** One class for each subcommand. */
@NullMarked
package dev.cairn.cli.commands;

import org.jspecify.annotations.NullMarked;
