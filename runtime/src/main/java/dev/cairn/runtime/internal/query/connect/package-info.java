/** The connect step of a query: from a place to the nodes of the hierarchy where a search begins. */
@NullMarked
package dev.cairn.runtime.internal.query.connect;

import org.jspecify.annotations.NullMarked;
