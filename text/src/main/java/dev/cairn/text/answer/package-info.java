/** Answers as TSV, JSON and GeoJSON, written the same way by every program that Cairn ships. */
@NullMarked
package dev.cairn.text.answer;

import org.jspecify.annotations.NullMarked;
