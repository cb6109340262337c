/** The options that commands share, and what they set in motion. */
@NullMarked
package dev.cairn.cli.options;

import org.jspecify.annotations.NullMarked;
