/** Hub labels for as much of the hierarchy, from the top down, as the budget pays for. */
@NullMarked
package dev.cairn.builder.internal.output.label;

import org.jspecify.annotations.NullMarked;
