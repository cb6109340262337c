/** XML and JSON, under the same limits as all other text. */
@NullMarked
package dev.cairn.builder.internal.input.document;

import org.jspecify.annotations.NullMarked;
