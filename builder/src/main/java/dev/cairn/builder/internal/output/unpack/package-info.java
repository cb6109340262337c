/** What a query needs to turn the edges of a hierarchy back into a path. */
@NullMarked
package dev.cairn.builder.internal.output.unpack;

import org.jspecify.annotations.NullMarked;
