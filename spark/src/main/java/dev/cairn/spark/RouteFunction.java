package dev.cairn.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** One query as a function from columns of any type to a struct. Only handles to the index travel with a task. */
final class RouteFunction implements Serializable {
    private static final long serialVersionUID = 1;

    private final Shipment shipment;
    private final boolean withPath;
    private transient @Nullable ShippedIndex index;

    RouteFunction(Shipment shipment, boolean withPath) {
        this.shipment = shipment;
        this.withPath = withPath;
    }

    StructType type() {
        StructType lengths =
                new StructType().add("status", DataTypes.StringType, false).add("length", DataTypes.DoubleType);
        StructType figures = index().notation()
                .figureName(withPath)
                .map(name -> lengths.add(name, DataTypes.DoubleType))
                .orElse(lengths);
        return withPath ? figures.add("path", DataTypes.StringType) : figures;
    }

    /** Marked as not deterministic only so that Spark does not repeat a query for each field that is read. */
    UserDefinedFunction udf() {
        UDF2<Object, Object, Row> ofIds = (from, to) -> answer(from, to);
        UDF4<Object, Object, Object, Object, Row> ofPairs = (fromX, fromY, toX, toY) -> answer(fromX, fromY, toX, toY);
        return (columns().size() == 2 ? functions.udf(ofIds, type()) : functions.udf(ofPairs, type()))
                .asNondeterministic();
    }

    List<String> columns() {
        return index().notation().columns();
    }

    private Row answer(@Nullable Object... fields) {
        return RowFactory.create(index().answer(
                        Stream.of(fields)
                                .map(field -> String.valueOf(field).strip())
                                .toList(),
                        withPath)
                .toArray());
    }

    private ShippedIndex index() {
        if (index == null) index = ShippedIndex.of(shipment);
        return index;
    }
}
