/** The one way in for text, however it was saved. */
@NullMarked
package dev.cairn.builder.internal.text;

import org.jspecify.annotations.NullMarked;
