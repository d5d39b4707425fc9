package dev.ledge.editor.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import org.junit.jupiter.api.Test;

class FramingTest {
    private static final Box LEVEL = new Box(0, 0, 960, 600);
    private static final Vec TALL = new Vec(730, 360);
    private static final Vec SHORT = new Vec(730, 320);

    @Test
    void fittedLevelStaysFitted() {
        assertThat(Framing.fitting(LEVEL, TALL).resized(LEVEL, TALL, SHORT)).isEqualTo(Framing.fitting(LEVEL, SHORT));
    }

    @Test
    void floorThatWasInViewStaysInView() {
        assertThat(new Framing(new Vec(50, 250), 1).resized(LEVEL, TALL, SHORT))
                .isEqualTo(new Framing(new Vec(50, 290), 1));
    }

    @Test
    void viewOfTheMiddleOrWithRoomToSpareStaysPut() {
        for (Framing framing : new Framing[] {new Framing(new Vec(50, 100), 1), new Framing(new Vec(50, 400), 1)}) {
            assertThat(framing.resized(LEVEL, TALL, SHORT)).isEqualTo(framing);
        }
    }
}
