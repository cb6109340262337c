/** The input of a customizable index as its file keeps it, and changes to that. */
@NullMarked
package dev.cairn.builder.internal.input.customize;

import org.jspecify.annotations.NullMarked;
