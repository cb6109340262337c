/** Routes for a Spark Dataset of pairs. Start at {@link dev.cairn.spark.Routing}. */
@NullMarked
package dev.cairn.spark;

import org.jspecify.annotations.NullMarked;
