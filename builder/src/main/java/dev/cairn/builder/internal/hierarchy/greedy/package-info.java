/** Contraction with witness searches, in an order that is found on the way. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.greedy;

import org.jspecify.annotations.NullMarked;
