package dev.ledge.editor.panels.sprites;

import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Plays the clip in hand through the runtime's renderer, for as long as it is on the screen. */
final class ClipPreview extends Canvas {
    /** How long a clip that ends rests before it is shown again, in seconds. */
    private static final double REST = 0.8;

    private static final double PADDING = 4;

    private final CanvasPainter painter = new CanvasPainter(this);
    // A field, because JavaFX holds bindings weakly.
    private final ObservableValue<Boolean> showing = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::showingProperty)
            .orElse(false);
    private final AnimationTimer clock = new AnimationTimer() {
        @Override
        public void handle(long now) {
            advance(now);
        }
    };
    private @Nullable OpenSprite open;
    private @Nullable Clip clip;
    private long started;
    private int frame;

    ClipPreview(double width, double height) {
        super(width, height);
        setId("sprite-preview");
        showing.addListener((property, was, is) -> runClock());
    }

    void show(OpenSprite next) {
        Clip playing = next.sprite().clip(next.clip());
        if (next != open || playing == null || !playing.equals(clip)) {
            started = 0;
            frame = playing == null ? next.frame() : playing.frameAt(0);
        }
        open = next;
        clip = playing;
        runClock();
        draw();
    }

    private void runClock() {
        if (showing.getValue() && clip != null && clip.frames().size() > 1) {
            clock.start();
        } else {
            clock.stop();
        }
    }

    private void advance(long now) {
        started = started == 0 ? now : started;
        int due = clip == null ? frame : clip.frameAt((now - started) / 1e9 % (clip.duration() + REST));
        if (due != frame) {
            frame = due;
            draw();
        }
    }

    private void draw() {
        GraphicsContext graphics = getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        Vec size = new Vec(getWidth(), getHeight());
        SheetView.drawChecks(graphics, Box.between(Vec.ZERO, size), SheetView.CHECK);
        if (open == null || open.sheet() == null) {
            return;
        }
        Sprite sprite = open.sprite();
        Vec own = open.size();
        Vec room = size.minus(new Vec(2 * PADDING, 2 * PADDING));
        double fit = Math.min(
                room.x() / open.frameBox().width(), room.y() / open.frameBox().height());
        double scale = (sprite.tiles() ? Math.min(1, fit / 1.5) : fit < 1 ? fit : Math.floor(fit)) / sprite.scale();
        // Tiles and slices show what they do only in a box that is not their own size.
        Box box = Box.between(Vec.ZERO, sprite.tiles() ? room.times(1 / scale) : own);
        new Renderer(painter, open.level.assets())
                .drawFigure(
                        Figure.still(Look.ofFrame(sprite, frame, open.coloring()), box),
                        new View(box.centre().minus(size.times(0.5 / scale)), scale, size));
    }
}
