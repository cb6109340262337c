package dev.cairn.text.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void writesOneLineWithShortNumbers() {
        assertThat(Json.of(Json.object(
                        "a",
                        List.of(1, 2.0, Math.sqrt(2), Long.MAX_VALUE),
                        "b",
                        Json.matrix(new double[] {1e9, Double.POSITIVE_INFINITY}, 2, 1),
                        "c",
                        true)))
                .isEqualTo("{\"a\": [1,2,1.414214,9223372036854775807], \"b\": [[1000000000],[null]], \"c\": true}");
    }

    @Test
    void aUsersTextStaysText() {
        assertThat(Json.of("é\"\\\n\u001b\u007f\u009b")).isEqualTo("\"é\\\"\\\\\\u000a\\u001b\\u007f\\u009b\"");
    }
}
