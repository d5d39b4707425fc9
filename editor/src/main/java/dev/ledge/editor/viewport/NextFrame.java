package dev.ledge.editor.viewport;

import javafx.animation.AnimationTimer;

/** Runs a drawing once in the next frame, however often it is {@linkplain #start asked for} before then. */
public final class NextFrame extends AnimationTimer {
    private final Runnable drawing;

    public NextFrame(Runnable drawing) {
        this.drawing = drawing;
    }

    @Override
    public void handle(long now) {
        stop();
        drawing.run();
    }
}
