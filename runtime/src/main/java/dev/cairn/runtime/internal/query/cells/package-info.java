/** The state of a search that goes from cell to cell, as A* on terrain, a flow field and a matrix under an overlay do. */
@NullMarked
package dev.cairn.runtime.internal.query.cells;

import org.jspecify.annotations.NullMarked;
