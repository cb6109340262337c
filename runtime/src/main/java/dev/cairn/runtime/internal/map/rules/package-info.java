/** What a traveller may do on a grid. The builder and the overlays go by the same rules. */
@NullMarked
package dev.cairn.runtime.internal.map.rules;

import org.jspecify.annotations.NullMarked;
