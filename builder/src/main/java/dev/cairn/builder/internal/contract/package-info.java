/** From a base graph to a hierarchy. */
@NullMarked
package dev.cairn.builder.internal.contract;

import org.jspecify.annotations.NullMarked;
