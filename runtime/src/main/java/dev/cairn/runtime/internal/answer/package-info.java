/** Queries and answers in the words of a user, over the public API: what the command line and the server share. */
@NullMarked
package dev.cairn.runtime.internal.answer;

import org.jspecify.annotations.NullMarked;
