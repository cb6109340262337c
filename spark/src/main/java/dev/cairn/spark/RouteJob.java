package dev.cairn.spark;

import dev.cairn.text.answer.Formulas;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/**
 * The job for {@code spark-submit}: {@code INDEX PAIRS OUTPUT [--paths]}. A name that ends in .csv is CSV, and any other Parquet.
 *
 * @since 0.1
 */
public final class RouteJob {
    private RouteJob() {}

    /**
     * Runs the job. It refuses an output that exists.
     *
     * @param args the index, the pairs, the output, and perhaps {@code --paths}
     * @throws IOException if the index cannot be read
     */
    public static void main(String[] args) throws IOException {
        List<String> files =
                Stream.of(args).filter(arg -> !arg.equals("--paths")).toList();
        if (files.size() != 3) {
            System.err.println("usage: spark-submit cairn-spark-job.jar INDEX PAIRS OUTPUT [--paths]");
            System.exit(2);
        }
        try (SparkSession spark = SparkSession.builder().appName("cairn").getOrCreate()) {
            run(spark, files.get(0), files.get(1), files.get(2), files.size() < args.length);
        }
    }

    static void run(SparkSession spark, String index, String input, String output, boolean withPaths)
            throws IOException {
        Routing routing = Routing.ship(spark, index);
        Map<String, String> csv = Map.of("header", "true", "escape", "\"");
        Dataset<Row> pairs = spark.read()
                .options(csv)
                .option("multiLine", hasBrokenFields(spark, input))
                .format(format(input))
                .load(input);
        Dataset<Row> answers = withPaths ? routing.withPaths(pairs) : routing.withLengths(pairs);
        (format(output).equals("csv") ? forSpreadsheets(answers, pairs.columns().length) : answers)
                .write()
                .options(csv)
                .format(format(output))
                .save(output);
    }

    /** Whether a quoted field may go on over a line's end. Spark cannot share such a file among tasks, so it must be told. */
    private static boolean hasBrokenFields(SparkSession spark, String input) {
        return format(input).equals("csv")
                && !spark.read()
                        .text(input)
                        .where("(length(value) - length(replace(value, char(34)))) % 2 = 1")
                        .isEmpty();
    }

    /** Keeps the text of the first columns, which are the user's, from being formulas. */
    private static Dataset<Row> forSpreadsheets(Dataset<Row> answers, int own) {
        StructField[] fields = answers.schema().fields();
        return answers.select(IntStream.range(0, fields.length)
                .mapToObj(i -> {
                    Column column = functions.col("`" + fields[i].name().replace("`", "``") + "`");
                    boolean isText = i < own && fields[i].dataType().equals(DataTypes.StringType);
                    return (isText ? functions.regexp_replace(column, Formulas.START, "'") : column)
                            .as(Formulas.defused(fields[i].name()));
                })
                .toArray(Column[]::new));
    }

    private static String format(String name) {
        return name.matches("(?i).*\\.csv(\\.gz)?/?") ? "csv" : "parquet";
    }
}
