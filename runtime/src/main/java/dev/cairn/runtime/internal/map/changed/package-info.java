/** A map as an overlay has changed it: what differs is on the heap, and the rest is read from the file. */
@NullMarked
package dev.cairn.runtime.internal.map.changed;

import org.jspecify.annotations.NullMarked;
