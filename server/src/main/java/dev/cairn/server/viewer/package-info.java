/** The page with a map to click on. */
@NullMarked
package dev.cairn.server.viewer;

import org.jspecify.annotations.NullMarked;
