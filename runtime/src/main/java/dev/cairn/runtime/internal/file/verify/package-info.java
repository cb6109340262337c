/** Checks that a file's sections agree with each other, beyond their checksums. */
@NullMarked
package dev.cairn.runtime.internal.file.verify;

import org.jspecify.annotations.NullMarked;
