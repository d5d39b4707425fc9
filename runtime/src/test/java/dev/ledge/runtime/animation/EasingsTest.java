package dev.ledge.runtime.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.model.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EasingsTest {
    @Test
    void everyEasingRunsFromZeroToOne() {
        for (String name : Track.EASINGS) {
            assertThat(Easings.named(name).applyAsDouble(0)).as(name).isCloseTo(0, within(1e-9));
            assertThat(Easings.named(name).applyAsDouble(1)).as(name).isCloseTo(1, within(1e-9));
        }
    }

    /** The values are those of Penner's equations. */
    @ParameterizedTest
    @CsvSource({
        "linear, 0.3, 0.3",
        "step, 0.99, 0",
        "quadIn, 0.5, 0.25",
        "quadOut, 0.5, 0.75",
        "quadInOut, 0.25, 0.125",
        "cubicInOut, 0.75, 0.9375",
        "quartIn, 0.5, 0.0625",
        "quintOut, 0.5, 0.96875",
        "sineIn, 0.5, 0.292893",
        "expoOut, 0.5, 0.96875",
        "backIn, 0.5, -0.087698",
        "backInOut, 0.25, -0.099682",
        "bounceOut, 0.5, 0.765625",
        "bounceIn, 0.1, 0.011875",
        "elasticOut, 0.5, 1.015625",
        "elasticInOut, 0.25, 0.011969"
    })
    void matchesTheUsualCurve(String name, double progress, double value) {
        assertThat(Easings.named(name).applyAsDouble(progress)).isCloseTo(value, within(1e-6));
    }
}
