/** From a base graph to a hierarchy. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.contract;

import org.jspecify.annotations.NullMarked;
