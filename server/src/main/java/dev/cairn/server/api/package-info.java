/** Cairn's own routes. */
@NullMarked
package dev.cairn.server.api;

import org.jspecify.annotations.NullMarked;
