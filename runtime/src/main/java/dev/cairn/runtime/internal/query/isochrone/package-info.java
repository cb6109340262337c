/** What is within a time of some positions on roads. */
@NullMarked
package dev.cairn.runtime.internal.query.isochrone;

import org.jspecify.annotations.NullMarked;
