/** Mapped memory. No other package of the runtime touches a byte of the file itself. */
@NullMarked
package dev.cairn.runtime.internal.file.memory;

import org.jspecify.annotations.NullMarked;
