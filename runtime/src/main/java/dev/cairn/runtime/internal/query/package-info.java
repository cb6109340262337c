/** Puts a query together from the stages that a file's sections allow. */
@NullMarked
package dev.cairn.runtime.internal.query;

import org.jspecify.annotations.NullMarked;
