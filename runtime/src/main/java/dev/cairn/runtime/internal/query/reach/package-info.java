/** What can be reached: everything within a length, and the nearest cell to a target that cannot. */
@NullMarked
package dev.cairn.runtime.internal.query.reach;

import org.jspecify.annotations.NullMarked;
