package dev.cairn.spark;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * One query as a function from columns of any type to a struct. Only handles to the index travel with a task.
 *
 * <p>It is deterministic, so that aggregates and joins take it. Spark may then call it again for each field that is
 * read, or for a filter, so each thread remembers its last few answers.
 */
final class RouteFunction implements Serializable {
    private static final long serialVersionUID = 2;

    /** More than the different calls that one row has in any usual query. */
    private static final int REMEMBERED = 16;

    private static final ThreadLocal<Map<Question, Row>> RECENT = ThreadLocal.withInitial(LinkedHashMap::new);

    private final Shipment shipment;
    private final boolean withPath;
    private final LongAccumulator queries;

    private record Question(UUID index, boolean withPath, List<String> fields) {}

    RouteFunction(Shipment shipment, boolean withPath, LongAccumulator queries) {
        this.shipment = shipment;
        this.withPath = withPath;
        this.queries = queries;
    }

    UserDefinedFunction udf(int columns, StructType type) {
        UDF2<Object, Object, Row> ofIds = (from, to) -> answer(from, to);
        UDF4<Object, Object, Object, Object, Row> ofPairs = (fromX, fromY, toX, toY) -> answer(fromX, fromY, toX, toY);
        return columns == 2 ? functions.udf(ofIds, type) : functions.udf(ofPairs, type);
    }

    private Row answer(@Nullable Object... fields) {
        Map<Question, Row> recent = RECENT.get();
        List<String> texts =
                Stream.of(fields).map(field -> String.valueOf(field).strip()).toList();
        Row answer = recent.computeIfAbsent(new Question(shipment.id(), withPath, texts), unused -> ask(texts));
        if (recent.size() > REMEMBERED) recent.remove(recent.keySet().iterator().next());
        return answer;
    }

    private Row ask(List<String> fields) {
        queries.add(1);
        return RowFactory.create(OpenIndexes.with(shipment, index -> index.answer(fields, withPath))
                .toArray());
    }
}
