package dev.cairn.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.LongAccumulator;

/**
 * An index that has been shipped to a Spark cluster. Each executor gets the file once and maps it once.
 *
 * <p>It reads only the places of {@code cairn batch}'s columns: {@code from_x from_y to_x to_y} on a grid, {@code from to} on a
 * graph, and {@code from_lon from_lat to_lon to_lat} on roads. A place that is null or no number is {@code outside}.
 *
 * @since 0.1
 */
public final class Routing {
    private static final String ANSWER = "cairn_" + UUID.randomUUID().toString().replace('-', '_');

    private final SparkSession spark;
    private final Shipment shipment;
    private final LongAccumulator queries;
    private final List<String> columns;
    private final StructType lengths;
    private final StructType paths;
    private final AtomicBoolean isReleased = new AtomicBoolean();

    private Routing(SparkSession spark, Shipment shipment, ShippedIndex index) {
        queries = spark.sparkContext().longAccumulator("Cairn queries");
        columns = index.columns();
        lengths = index.type(false);
        paths = index.type(true);
        this.spark = spark;
        this.shipment = shipment;
    }

    /**
     * Ships an index. Ship it once, and keep the result.
     *
     * @param spark the session whose executors get it
     * @param index a path or URL that Spark can read
     * @return the shipped index
     * @throws IOException if it cannot be read, or is not a whole index
     */
    public static Routing ship(SparkSession spark, String index) throws IOException {
        Shipment shipment = Shipment.of(spark, index);
        try {
            return OpenIndexes.with(shipment, opened -> new Routing(spark, shipment, opened));
        } catch (UncheckedIOException e) {
            shipment.destroy();
            throw new IOException(index + ", copied to " + e.getMessage(), e);
        }
    }

    /**
     * Adds the columns {@code status} and {@code length}. On roads that is in seconds, and {@code metres} follows.
     *
     * @param pairs one query in each row
     * @return the same rows with their answers
     * @throws IllegalArgumentException if a column of a place is missing, or one of an answer is there already
     */
    public Dataset<Row> withLengths(Dataset<?> pairs) {
        return with(pairs, false);
    }

    /**
     * As {@link #withLengths}, and adds {@code turns} on a grid, and {@code path} as {@code cairn batch} prints it.
     *
     * @param pairs one query in each row
     * @return the same rows with their answers
     * @throws IllegalArgumentException if a column of a place is missing, or one of an answer is there already
     */
    public Dataset<Row> withPaths(Dataset<?> pairs) {
        return with(pairs, true);
    }

    /**
     * Defines the SQL functions {@code PREFIX_length} and {@code PREFIX_path}, which give those columns as a struct.
     *
     * @param prefix what their names begin with
     */
    public void registerFunctions(String prefix) {
        spark.udf().register(prefix + "_length", function(false));
        spark.udf().register(prefix + "_path", function(true));
    }

    /**
     * Frees the index's room in Spark's storage. Executors unmap it once it has been idle for {@code
     * spark.cairn.idleTimeout}, as they always do. No Dataset or function that uses it may run afterwards.
     *
     * @since 0.2
     */
    public void release() {
        if (isReleased.getAndSet(true)) return;
        OpenIndexes.evict(shipment);
        // A later context uses the same numbers for its own broadcasts.
        if (!spark.sparkContext().isStopped()) shipment.destroy();
    }

    UUID id() {
        return shipment.id();
    }

    long queries() {
        return queries.sum();
    }

    private UserDefinedFunction function(boolean withPath) {
        if (isReleased.get()) throw new IllegalStateException("this index has been released; ship it again");
        return new RouteFunction(shipment, withPath, queries).udf(columns.size(), withPath ? paths : lengths);
    }

    private Dataset<Row> with(Dataset<?> pairs, boolean withPath) {
        List<String> present = Stream.of(pairs.columns())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (!present.containsAll(columns))
            throw new IllegalArgumentException("the pairs need the columns " + columns + ", but have " + present);
        for (String added : (withPath ? paths : lengths).fieldNames()) {
            if (present.contains(added))
                throw new IllegalArgumentException("the pairs have a column " + added + " already; rename it");
        }
        // Spark would copy a deterministic function into a later filter, and move that below joins and shuffles.
        Column answer = function(withPath)
                .asNondeterministic()
                .apply(columns.stream().map(functions::col).toArray(Column[]::new));
        return pairs.withColumn(ANSWER, answer).select("*", ANSWER + ".*").drop(ANSWER);
    }
}
