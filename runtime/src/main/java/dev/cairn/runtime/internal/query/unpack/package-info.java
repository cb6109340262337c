/** The last stage of a query: from edges of the hierarchy to every place on the path. */
@NullMarked
package dev.cairn.runtime.internal.query.unpack;

import org.jspecify.annotations.NullMarked;
