/** What bounds the sum of all that clients can make the server hold: bytes, connections and time. */
@NullMarked
package dev.cairn.server.limits;

import org.jspecify.annotations.NullMarked;
