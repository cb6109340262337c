/** The second stage of a query: the shortest way through the hierarchy between two sets of seeds. */
@NullMarked
package dev.cairn.runtime.internal.search;

import org.jspecify.annotations.NullMarked;
