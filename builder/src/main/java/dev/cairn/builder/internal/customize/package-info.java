/** The input of a customizable index as its file keeps it, and changes to that. */
@NullMarked
package dev.cairn.builder.internal.customize;

import org.jspecify.annotations.NullMarked;
