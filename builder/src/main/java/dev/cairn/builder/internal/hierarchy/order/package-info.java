/**
 * Orders that are fixed before contraction: nested dissection, with the nodes on most sampled paths on top where that
 * shortens labels.
 */
@NullMarked
package dev.cairn.builder.internal.hierarchy.order;

import org.jspecify.annotations.NullMarked;
