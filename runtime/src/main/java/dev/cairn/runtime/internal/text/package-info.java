/** Answers as text, written the same way by every program that Cairn ships. */
@NullMarked
package dev.cairn.runtime.internal.text;

import org.jspecify.annotations.NullMarked;
