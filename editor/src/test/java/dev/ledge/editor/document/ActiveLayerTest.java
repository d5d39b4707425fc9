package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.ObjectLayer;
import org.junit.jupiter.api.Test;

class ActiveLayerTest {
    @Test
    void levelOpensReadyToPlaceInTheLevelAndNotOnItsScreenLayer() throws LedgeException {
        OpenLevel open =
                Documents.open(new Workspace(Assets::blocking), Documents.SAMPLE.resolveSibling("last-beacon"));

        assertThat(open.activeLayer()).map(ObjectLayer::id).contains("main");
    }
}
