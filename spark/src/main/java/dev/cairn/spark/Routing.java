package dev.cairn.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/**
 * An index that has been shipped to a Spark cluster. Each executor gets the file once and maps it once.
 *
 * <p>Pairs have the columns of {@code cairn batch}: {@code from_x from_y to_x to_y} on a grid, {@code from to} on a
 * graph, and {@code from_lon from_lat to_lon to_lat} on roads. A place that is null or no number is {@code outside}.
 */
public final class Routing {
    private static final String ANSWER = "cairn_answer";

    private final SparkSession spark;
    private final Shipment shipment;

    private Routing(SparkSession spark, Shipment shipment) {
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
            ShippedIndex.of(shipment);
        } catch (UncheckedIOException e) {
            throw new IOException(index + ", copied to " + e.getMessage(), e);
        }
        return new Routing(spark, shipment);
    }

    /**
     * Adds the columns {@code status} and {@code length}. On roads that is in seconds, and {@code metres} follows.
     *
     * @param pairs one query in each row
     * @return the same rows with their answers
     * @throws IllegalArgumentException if a column of a place is missing, or one of an answer is there already
     */
    public Dataset<Row> withLengths(Dataset<?> pairs) {
        return with(pairs, new RouteFunction(shipment, false));
    }

    /**
     * As {@link #withLengths}, and adds {@code turns} on a grid, and {@code path} as {@code cairn batch} prints it.
     *
     * @param pairs one query in each row
     * @return the same rows with their answers
     * @throws IllegalArgumentException if a column of a place is missing, or one of an answer is there already
     */
    public Dataset<Row> withPaths(Dataset<?> pairs) {
        return with(pairs, new RouteFunction(shipment, true));
    }

    /**
     * Defines the SQL functions {@code PREFIX_length} and {@code PREFIX_path}, which give those columns as a struct.
     *
     * @param prefix what their names begin with
     */
    public void registerFunctions(String prefix) {
        spark.udf().register(prefix + "_length", new RouteFunction(shipment, false).udf());
        spark.udf().register(prefix + "_path", new RouteFunction(shipment, true).udf());
    }

    private static Dataset<Row> with(Dataset<?> pairs, RouteFunction function) {
        List<String> present = Stream.of(pairs.columns())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (!present.containsAll(function.columns()))
            throw new IllegalArgumentException(
                    "the pairs need the columns " + function.columns() + ", but have " + present);
        for (String added : function.type().fieldNames()) {
            if (present.contains(added))
                throw new IllegalArgumentException("the pairs have a column " + added + " already; rename it");
        }
        Column answer = function.udf()
                .apply(function.columns().stream().map(functions::col).toArray(Column[]::new));
        return pairs.withColumn(ANSWER, answer).select("*", ANSWER + ".*").drop(ANSWER);
    }
}
