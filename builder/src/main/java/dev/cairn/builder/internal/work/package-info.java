/** Threads and progress, for every stage of a build. */
@NullMarked
package dev.cairn.builder.internal.work;

import org.jspecify.annotations.NullMarked;
