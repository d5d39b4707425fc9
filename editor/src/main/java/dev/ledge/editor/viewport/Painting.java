package dev.ledge.editor.viewport;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import javafx.scene.canvas.GraphicsContext;

/** Something that is drawn in the viewport, freely, in the viewport's own pixels. */
@FunctionalInterface
public interface Painting {
    void paint(OpenLevel level, GraphicsContext graphics, Renderer renderer, View view);
}
