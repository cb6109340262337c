/** What all searches share: their contract, their answer and their estimates. */
@NullMarked
package dev.cairn.runtime.internal.query.search;

import org.jspecify.annotations.NullMarked;
