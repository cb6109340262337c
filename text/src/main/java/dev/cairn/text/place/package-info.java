/** Queries in the words of a user, over the runtime's API. */
@NullMarked
package dev.cairn.text.place;

import org.jspecify.annotations.NullMarked;
