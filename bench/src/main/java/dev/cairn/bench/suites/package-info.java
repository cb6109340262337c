/** The JMH suites. */
@NullMarked
package dev.cairn.bench.suites;

import org.jspecify.annotations.NullMarked;
