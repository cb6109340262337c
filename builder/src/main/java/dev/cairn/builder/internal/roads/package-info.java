/** What a build derives from roads that are in the file already, whether they are new or have new speeds. */
@NullMarked
package dev.cairn.builder.internal.roads;

import org.jspecify.annotations.NullMarked;
