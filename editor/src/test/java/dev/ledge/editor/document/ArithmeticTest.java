package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3*(16+8)|72",
                "2,5|2.5",
                "1,5 x 4|6",
                "10-2-3|5",
                "64/2/4|8",
                "2+3*4|14",
                "-(-3)|3",
                "0.1+0.2|0.3",
                "100.1-100|0.1",
                "0.1*3|0.3",
                ",5|0.5",
                "1e3|1000",
                "-8|-8",
                "+8|8",
                "+=8|108",
                "-= 2*4|92",
                "*1+1|200",
                "/=8|12.5",
                "0.30000000000000004|0.30000000000000004"
            })
    void worksOutSumsAndChangesToTheCurrentValue(String typed, double result) {
        assertThat(Arithmetic.evaluate(typed, 100)).hasValue(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "wide",
                "1+",
                "(1",
                "1)",
                "1 2",
                "1,2,3",
                "1/0",
                "0/0",
                "1e999",
                "1e999-1e999",
                "NaN",
                "+=",
                "2**3"
            })
    void hasNoResultForAnythingElse(String typed) {
        assertThat(Arithmetic.evaluate(typed, 100)).isEmpty();
    }

    @Test
    void deepBracketsAreRefusedWithoutOverflowingTheStack() {
        assertThat(Arithmetic.evaluate("(".repeat(100_000) + "1" + ")".repeat(100_000), 0))
                .isEmpty();
    }
}
