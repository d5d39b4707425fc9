package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Scaling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenPlaceTest {
    @ParameterizedTest
    @CsvSource({
        "FIT,          1001, 700, 1,   0,   0, 1001, 700",
        "STRETCH,      1001, 700, 1,   0,   0, 1001, 700",
        "WHOLE_PIXELS, 1001, 700, 1,  20,  50,  960, 600",
        "WHOLE_PIXELS,  960, 600, 1,   0,   0,  960, 600",
        "WHOLE_PIXELS,  900, 700, 2,  50, 100,  800, 500",
        "WHOLE_PIXELS,  160, 300, 1,   0, 100,  160, 100",
        "NONE,         1001, 700, 1, 340, 250,  320, 200",
        "NONE,          160, 300, 1,   0, 100,  160, 100"
    })
    void screenOf320By200LiesWhereItsScalingSays(
            Scaling scaling, int across, int down, int density, int x, int y, int width, int height) {
        ScreenPlace place = ScreenPlace.of(scaling, new Vec(320, 200), new Vec(across, down), density);

        assertThat(place.shown()).isEqualTo(new Box(x, y, width, height));
        assertThat(place.drawn()).isEqualTo(scaling == Scaling.STRETCH ? new Vec(1120, 700) : new Vec(width, height));
    }
}
