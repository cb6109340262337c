/** The container that {@code layout-spec.md} describes: header, section table and the sections' names. */
@NullMarked
package dev.cairn.runtime.internal.file.format;

import org.jspecify.annotations.NullMarked;
