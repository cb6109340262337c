/**
 * Turns an index and a list of changes back into the input of a build. The changes are replayed into the runtime's
 * {@link ChangedMap}, the state of an overlay, and the map is then read through that.
 */
@NullMarked
package dev.cairn.builder.internal.input.customize;

import dev.cairn.runtime.internal.map.changed.ChangedMap;
import org.jspecify.annotations.NullMarked;
