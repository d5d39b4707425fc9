package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
    @Test
    void madeIdIsKnownAsOneAfterItsKindIsRenamed() {
        assertThat(Stream.generate(() -> Ids.fresh("sprite")).limit(500)).allMatch(id -> Ids.isFresh(id, "lamp"));
    }

    @Test
    void madeIdIsShownWithTheKindThatItsObjectHasNow() {
        LevelObject lamp = new LevelObject(
                "a-0d2tbwn9", "hangingLantern", Props.EMPTY.with("x", 4).with("y", 8));

        assertThat(Ids.shorten(lamp)).isEqualTo("hangingLantern-0d");
        assertThat(Ids.describe(lamp)).isEqualTo("hangingLantern at 4, 8");
    }

    @Test
    void typedNameIsNotTakenForOne() {
        assertThat(Stream.of("hero", "to-basement", "gate-stage123", "lamp-2", ""))
                .noneMatch(id -> Ids.isFresh(id, "lamp"));
    }
}
