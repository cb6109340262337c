/** What a build starts from, whichever file or program it came from. */
@NullMarked
package dev.cairn.builder.internal.input.map;

import org.jspecify.annotations.NullMarked;
