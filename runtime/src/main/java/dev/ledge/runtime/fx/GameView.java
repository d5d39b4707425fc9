package dev.ledge.runtime.fx;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Senses;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Scaling;
import dev.ledge.runtime.render.Renderer;
import java.util.concurrent.ForkJoinPool;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.transform.Scale;
import javafx.stage.Window;

/**
 * Plays a game wherever it is put in a JavaFX scene, scaled to fit. It runs while its window is showing.
 *
 * <p>The arrow keys or A and D run; Space, Up or W jumps; X or Shift fires and Enter acts, for rules that listen.
 * R starts again and P pauses, unless the game has a use for them, and F3 shows what physics sees.
 */
public final class GameView extends Region {
    private final Director director;
    private final Canvas canvas = new Canvas();
    private final Renderer renderer;
    private final DebugOverlay overlay = new DebugOverlay();
    private final BooleanProperty debug = new SimpleBooleanProperty(this, "debug");
    private final BooleanProperty paused = new SimpleBooleanProperty(this, "paused");
    private final ObjectProperty<Scaling> scaling = new SimpleObjectProperty<>(this, "scaling", Scaling.FIT);
    private final Scale squeeze = new Scale();
    private final ViewSound sound = new ViewSound();
    private final AnswerLine answer = new AnswerLine(this, this::game);
    private final Devices devices = new Devices(this, canvas, this::game, answer);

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

    private long lastFrame;

    /** Makes a view that loads the game's images in the background. */
    public GameView(Game game) {
        this(game, new Assets(ForkJoinPool.commonPool(), () -> {}));
    }

    /** Makes a view that takes its images from a store which may have them already. */
    public GameView(Game game, Assets assets) {
        this(new PlainDirector(new Playthrough(Campaign.of(game.journey().path(), game.level()), game)), assets);
    }

    /** Makes a view of a game of several levels, which loads their images in the background. */
    public GameView(Playthrough playthrough) {
        this(new PlainDirector(playthrough), new Assets(ForkJoinPool.commonPool(), () -> {}));
    }

    /** Makes a view of whatever game a director is playing. */
    public GameView(Director director, Assets assets) {
        this.director = director;
        Game game = director.game();
        renderer = new Renderer(new CanvasPainter(canvas), assets);
        canvas.setManaged(false);
        canvas.getTransforms().add(squeeze);
        getChildren().add(canvas);
        setPrefSize(game.level().viewport().x(), game.level().viewport().y());
        setFocusTraversable(true);
        setAccessibleText("Game");
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        paused.set(game.clock().isPaused());
        paused.addListener((property, was, is) -> {
            game().clock().setPaused(is);
            draw();
        });
        debug.addListener((property, was, is) -> draw());
        scaling.addListener((property, was, is) -> {
            // A canvas that fills the view has its own black bars.
            setBackground(is == Scaling.WHOLE_PIXELS || is == Scaling.NONE ? Background.fill(Color.BLACK) : null);
            draw();
        });
        visibleProperty().addListener((property, was, is) -> draw());
        showing.addListener((property, was, is) -> run(is));
    }

    /** The game that it shows, which is another after its rules have gone to a level. */
    public Game game() {
        return director.game();
    }

    /** What the game is heard through. Unless another is set, it prints what cannot be heard to standard error. */
    public Jukebox jukebox() {
        return sound.jukebox();
    }

    /** Has the game heard through another jukebox, such as one that several views use in turn. */
    public void setJukebox(Jukebox jukebox) {
        sound.setJukebox(jukebox);
    }

    /** Whether bodies, contacts, velocities, the frame rate and a tick's cost are drawn over the game. */
    public BooleanProperty debugProperty() {
        return debug;
    }

    /** How the game's screen is made to suit a view of another size. */
    public ObjectProperty<Scaling> scalingProperty() {
        return scaling;
    }

    /** Whether the game's {@linkplain Game#clock clock} is paused. */
    public BooleanProperty pausedProperty() {
        return paused;
    }

    /** Whether a key is one of those that play the game. */
    @Internal
    public static boolean isGameKey(KeyCode code) {
        return Keyboard.plays(code);
    }

    /** Pauses, and plays one tick with the keys that are held. */
    public void stepOnce() {
        paused.set(true);
        director.step(devices.nextInput());
    }

    /** The keys that have been played since the start, which lead a new game to this one's state. */
    public Replay replay() {
        return director.replay();
    }

    /** Puts the game back as it was when this view was made. */
    public void restart() {
        director.restart();
    }

    @Override
    protected void layoutChildren() {
        draw();
    }

    private void run(boolean on) {
        lastFrame = 0;
        if (on) {
            clock.start();
            requestFocus();
        } else {
            clock.stop();
            sound.stop();
        }
    }

    private void key(KeyEvent event) {
        Senses senses = game().senses();
        if (event.isShortcutDown()
                || (event.getCode() == KeyCode.R && senses.names(Key.R))
                || (event.getCode() == KeyCode.P && senses.names(Key.P))) {
            return;
        }
        switch (event.getCode()) {
            case R -> restart();
            case P -> paused.set(!paused.get());
            case F3 -> debug.set(!debug.get());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void advance(long now) {
        paused.set(game().clock().isPaused());
        double seconds = lastFrame == 0 ? 0 : Math.max(0, now - lastFrame) / 1e9;
        lastFrame = now;
        int tick = game().tick();
        sound.soundtrack().listen(game());
        long before = System.nanoTime();
        boolean changed = director.advance(seconds, devices::nextInput);
        if (seconds > 0) {
            overlay.noteFrame(seconds, Math.max(0, game().tick() - tick), (System.nanoTime() - before) / 1e9);
        }
        // A listener of the game may have closed the window.
        if (showing.getValue()) {
            sound.soundtrack().follow(game());
        }
        if (changed) {
            draw();
        }
    }

    private void draw() {
        if (isVisible() && getWidth() > 0 && getHeight() > 0) {
            Game game = game();
            Vec size = placeCanvas(game.stage().viewport());
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.setGlobalAlpha(1);
            graphics.setFill(Color.BLACK);
            graphics.fillRect(0, 0, size.x(), size.y());
            renderer.drawScreen(game, size, game.clock().blend());
            answer.draw(graphics, size);
            canvas.setCursor(game.senses().drawsCursor() && !paused.get() ? Cursor.NONE : null);
            if (debug.get()) {
                overlay.draw(graphics, game, size, game.clock().blend());
            }
            if (paused.get()) {
                drawPauseMark(graphics);
            }
        }
    }

    /** Returns the canvas's size. Each level may have a viewport of its own, so this is done for every frame. */
    private Vec placeCanvas(Vec viewport) {
        Window window = getScene() == null ? null : getScene().getWindow();
        ScreenPlace place = ScreenPlace.of(
                scaling.get(),
                viewport,
                new Vec(getWidth(), getHeight()),
                window == null ? 1 : window.getRenderScaleX());
        canvas.setWidth(place.drawn().x());
        canvas.setHeight(place.drawn().y());
        canvas.setLayoutX(place.shown().x());
        canvas.setLayoutY(place.shown().y());
        squeeze.setX(place.shown().width() / place.drawn().x());
        squeeze.setY(place.shown().height() / place.drawn().y());
        return place.drawn();
    }

    private void drawPauseMark(GraphicsContext graphics) {
        double middle = canvas.getWidth() / 2;
        graphics.setGlobalAlpha(1);
        graphics.setFill(Color.rgb(10, 14, 24, 0.75));
        graphics.fillRoundRect(middle - 22, 12, 44, 44, 10, 10);
        graphics.setFill(Color.WHITE);
        graphics.fillRect(middle - 10, 22, 7, 24);
        graphics.fillRect(middle + 3, 22, 7, 24);
    }
}
