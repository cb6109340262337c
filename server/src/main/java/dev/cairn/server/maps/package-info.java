/** The indexes that a server has, and their live updates. */
@NullMarked
package dev.cairn.server.maps;

import org.jspecify.annotations.NullMarked;
