package dev.cairn.spark;

import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/**
 * An index's bytes as broadcast pieces, which Spark sends to each executor once and spills to disk as it needs.
 * {@code addFile} would be simpler, but an executor that replaces a lost one does not get those files in a SQL job.
 */
record Shipment(UUID id, List<Broadcast<byte[]>> pieces, Settings settings) implements Serializable {
    private static final int PIECE = 1 << 25;

    static Shipment of(SparkSession spark, String index) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        org.apache.hadoop.fs.Path source = new org.apache.hadoop.fs.Path(index);
        FileSystem files = source.getFileSystem(context.hadoopConfiguration());
        Shipment shipment = new Shipment(UUID.randomUUID(), new ArrayList<>(), Settings.of(spark.conf()));
        try (InputStream in = files.open(source)) {
            for (byte[] piece; (piece = in.readNBytes(PIECE)).length > 0; )
                shipment.pieces.add(context.broadcast(piece));
            return shipment;
        } catch (IOException e) {
            shipment.destroy();
            throw e;
        }
    }

    /** Puts the pieces together in a file among Spark's own, and maps it. */
    RouteIndex open() throws IOException {
        Path file = Files.createTempFile(Path.of(SparkFiles.getRootDirectory()), "cairn-", ".cairn");
        try {
            for (Broadcast<byte[]> piece : pieces) Files.write(file, piece.value(), StandardOpenOption.APPEND);
            return RouteIndex.open(file, RouteIndex.Option.VERIFY);
        } finally {
            // Where a mapped file can be deleted, even a killed executor leaves nothing behind.
            if (!file.toFile().delete()) file.toFile().deleteOnExit();
        }
    }

    /** Frees the pieces in Spark's storage, on every executor. */
    void destroy() {
        pieces.forEach(Broadcast::destroy);
    }
}
