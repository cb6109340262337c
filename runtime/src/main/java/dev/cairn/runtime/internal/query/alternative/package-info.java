/** Alternative routes on roads, by the via nodes of Abraham, Delling, Goldberg and Werneck (2013). */
@NullMarked
package dev.cairn.runtime.internal.query.alternative;

import org.jspecify.annotations.NullMarked;
