/** Maps made from a seed. */
@NullMarked
package dev.cairn.cli.generate;

import org.jspecify.annotations.NullMarked;
