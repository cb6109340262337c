package dev.cairn.spark;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.RuntimeConfig;

/**
 * What the session's configuration said when an index was shipped.
 *
 * @param idleNanos how long a JVM keeps the index open after its last query
 * @param showsSnapping whether answers on roads say how far their ends moved. A program may count on the columns, so not by default
 */
record Settings(long idleNanos, boolean showsSnapping) implements Serializable {
    private static final String IDLE_TIMEOUT = "spark.cairn.idleTimeout";
    private static final String SNAPPED_METRES = "spark.cairn.snappedMetres";

    static Settings of(RuntimeConfig session) {
        SparkConf parser = new SparkConf(false)
                .set(IDLE_TIMEOUT, session.get(IDLE_TIMEOUT, "5min"))
                .set(SNAPPED_METRES, session.get(SNAPPED_METRES, "false"));
        long seconds = parser.getTimeAsSeconds(IDLE_TIMEOUT);
        if (seconds < 0)
            throw new IllegalArgumentException(
                    IDLE_TIMEOUT + " cannot be negative; to keep an index open, give a long time such as 365d");
        return new Settings(TimeUnit.SECONDS.toNanos(seconds), parser.getBoolean(SNAPPED_METRES, false));
    }
}
