package dev.cairn.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that compiled against a release must go on compiling, so this names each promised signature. */
class SparkApiTest {
    @Test
    void keepsItsPublicMethods() {
        assertThat(Stream.of(Routing.class, RouteJob.class)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(method -> method.toGenericString().replaceAll("\\w+\\.", "")))
                .containsExactlyInAnyOrder(
                        "public static Routing ship(SparkSession,String) throws IOException",
                        "public Dataset<Row> withLengths(Dataset<?>)",
                        "public Dataset<Row> withPaths(Dataset<?>)",
                        "public void registerFunctions(String)",
                        "public void release()",
                        "public static void main(String[]) throws IOException");
    }
}
