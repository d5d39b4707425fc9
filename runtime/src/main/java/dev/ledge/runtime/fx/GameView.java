package dev.ledge.runtime.fx;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.Renderer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Window;

/**
 * Plays a game wherever it is put in a JavaFX scene, scaled to fit. It runs while its window is showing.
 *
 * <p>The arrow keys or A and D run; Space, Up or W jumps; R starts again.
 */
public final class GameView extends Region {
    private static final double NANOS_PER_TICK = 1e9 / Game.TICKS_PER_SECOND;
    /** After a stall the game slows down instead of leaping ahead, which no player could react to. */
    private static final double MOST_TICKS_PER_FRAME = 6;

    private final Game game;
    private final Snapshot start;
    private final Canvas canvas = new Canvas();
    private final Renderer renderer;
    private final Keyboard keyboard = new Keyboard(this);
    private final Map<Integer, Set<Key>> keyChanges = new HashMap<>();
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

    private Set<Key> lastKeys = Set.of();
    private long lastFrame;
    private double ticksOwed;

    /** Makes a view that loads the game's images in the background. */
    public GameView(Game game) {
        this(game, new Assets(ForkJoinPool.commonPool(), () -> {}));
    }

    /** Makes a view that takes its images from a store which may have them already. */
    public GameView(Game game, Assets assets) {
        this.game = game;
        start = game.snapshot();
        renderer = new Renderer(new CanvasPainter(canvas), assets);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setPrefSize(game.level().viewport().x(), game.level().viewport().y());
        setFocusTraversable(true);
        setAccessibleText("Game");
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.R && !event.isShortcutDown()) {
                restart();
                event.consume();
            }
        });
        showing.addListener((property, was, is) -> run(is));
    }

    public Game game() {
        return game;
    }

    /** The keys that have been played since the start, which lead a new game to this one's state. */
    public Replay replay() {
        return new Replay(keyChanges);
    }

    /** Puts the game back as it was when this view was made. */
    public void restart() {
        game.restore(start);
        keyChanges.clear();
        lastKeys = Set.of();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        draw();
    }

    private void run(boolean on) {
        lastFrame = 0;
        if (on) {
            clock.start();
            requestFocus();
        } else {
            clock.stop();
        }
    }

    private void advance(long now) {
        ticksOwed =
                Math.min(MOST_TICKS_PER_FRAME, ticksOwed + (lastFrame == 0 ? 0 : (now - lastFrame) / NANOS_PER_TICK));
        lastFrame = now;
        while (ticksOwed >= 1) {
            ticksOwed--;
            Set<Key> keys = keyboard.keysForNextTick();
            if (!keys.equals(lastKeys)) {
                keyChanges.put(game.tick(), keys);
                lastKeys = keys;
            }
            game.step(keys);
        }
        draw();
    }

    private void draw() {
        if (getWidth() > 0 && getHeight() > 0) {
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.setGlobalAlpha(1);
            graphics.setFill(Color.BLACK);
            graphics.fillRect(0, 0, getWidth(), getHeight());
            renderer.drawScreen(game, new Vec(getWidth(), getHeight()), ticksOwed);
        }
    }
}
