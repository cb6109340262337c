/** Maps and routes as PNG. */
@NullMarked
package dev.cairn.cli.pictures;

import org.jspecify.annotations.NullMarked;
