/** How the command {@code reach} prints and draws what it finds. */
@NullMarked
package dev.cairn.cli.reach;

import org.jspecify.annotations.NullMarked;
