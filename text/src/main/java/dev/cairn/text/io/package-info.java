/** The one way in for text, however it was saved, and the one way out for a file. */
@NullMarked
package dev.cairn.text.io;

import org.jspecify.annotations.NullMarked;
