package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
    @Test
    void madeIdIsKnownAsOneAfterItsKindIsRenamed() {
        assertThat(Stream.generate(() -> Ids.fresh("sprite")).limit(500)).allMatch(id -> Ids.isFresh(id, "lamp"));
    }

    @Test
    void typedNameIsNotTakenForOne() {
        assertThat(Stream.of("hero", "to-basement", "gate-stage123", "lamp-2", ""))
                .noneMatch(id -> Ids.isFresh(id, "lamp"));
    }
}
