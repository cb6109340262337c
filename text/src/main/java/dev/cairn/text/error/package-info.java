/** Errors in a library's own words, which each program can put in those of its users. */
@NullMarked
package dev.cairn.text.error;

import org.jspecify.annotations.NullMarked;
