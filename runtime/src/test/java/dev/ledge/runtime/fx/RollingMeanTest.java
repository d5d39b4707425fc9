package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RollingMeanTest {
    @Test
    void meanIsOfTheLatestSamplesOnly() {
        RollingMean mean = new RollingMean(3);
        mean.add(10);
        assertThat(mean.mean()).isEqualTo(10);
        DoubleStream.of(1, 2, 3).forEach(mean::add);
        assertThat(mean.mean()).isEqualTo(2);
    }
}
