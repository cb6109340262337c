/** What a command reads, writes and says. */
@NullMarked
package dev.cairn.cli.console;

import org.jspecify.annotations.NullMarked;
