package dev.cairn.text.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "12.0;12",
                "12.000;12",
                "12,0;12",
                "+12;12",
                "1.9E+03;1900",
                "1e+06;1000000",
                "１２;12",
                "−3;-3",
                "1.234567890120000000e+11;123456789012",
                "9007199254740993.0;9007199254740993"
            })
    void readsAWholeNumberAsItIsWritten(String field, long value) {
        assertThat(Decimals.parseId(field)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "12.5;not a whole number",
                "12.0000000000000000001;not a whole number",
                "1,000;either thousands",
                "1.23457E+11;lost its last digits",
                "NaN;not a whole number",
                "1e-999;not a whole number"
            })
    void neverRounds(String field, String message) {
        assertThatThrownBy(() -> Decimals.parseId(field))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTerrainIsACharacterOrAWholeNumber() {
        assertThat(CostList.parse("-1=1,017=0,,=3,S=2")).isEqualTo(Map.of("-1", 1, "17", 0, ",", 3, "S", 2));
    }
}
