/** The convex decomposition of Blum, Li and Storandt. */
@NullMarked
package dev.cairn.builder.internal.hierarchy.convex;

import org.jspecify.annotations.NullMarked;
