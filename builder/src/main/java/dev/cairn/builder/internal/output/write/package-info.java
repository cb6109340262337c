/** The file under construction. */
@NullMarked
package dev.cairn.builder.internal.output.write;

import org.jspecify.annotations.NullMarked;
