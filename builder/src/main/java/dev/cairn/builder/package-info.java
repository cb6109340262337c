/**
 * Builds {@code .cairn} files. Start at {@link IndexBuilder}, whose defaults give the fastest index for a grid, a graph
 * or roads. {@link Changes} folds changes into a file that exists.
 *
 * <p>{@link NodeOrder}, most {@linkplain IndexKind kinds of index}, and the methods that say "for research" serve
 * comparisons with the papers that Cairn implements. No other program needs them.
 */
@NullMarked
package dev.cairn.builder;

import org.jspecify.annotations.NullMarked;
