/** Mapped memory. No other package of the runtime maps the file. */
@NullMarked
package dev.cairn.runtime.internal.file.memory;

import org.jspecify.annotations.NullMarked;
