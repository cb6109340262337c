/** The file under construction. */
@NullMarked
package dev.cairn.builder.internal.write;

import org.jspecify.annotations.NullMarked;
