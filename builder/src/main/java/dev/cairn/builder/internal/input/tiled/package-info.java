/** Maps of the Tiled editor, as XML and as JSON. */
@NullMarked
package dev.cairn.builder.internal.input.tiled;

import org.jspecify.annotations.NullMarked;
