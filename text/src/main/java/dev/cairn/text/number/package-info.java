/** Numbers as people write them, whatever the locale. */
@NullMarked
package dev.cairn.text.number;

import org.jspecify.annotations.NullMarked;
