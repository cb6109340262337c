/** A build from end to end: its plan, and the stages that the plan picks. */
@NullMarked
package dev.cairn.builder.internal.pipeline;

import org.jspecify.annotations.NullMarked;
