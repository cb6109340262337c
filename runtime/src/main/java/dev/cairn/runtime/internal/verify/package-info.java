/** Checks that a file's sections agree with each other, beyond their checksums. It reads them as queries do. */
@NullMarked
package dev.cairn.runtime.internal.verify;

import org.jspecify.annotations.NullMarked;
