/** The server behind {@code cairn serve}. Its routes are promised for good, but its classes are not an API. */
@NullMarked
package dev.cairn.server;

import org.jspecify.annotations.NullMarked;
