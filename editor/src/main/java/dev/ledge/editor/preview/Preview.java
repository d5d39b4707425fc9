package dev.ledge.editor.preview;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.analysis.play.Spares;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Plays the level in front. While the game has the keyboard it lies over the viewport, unless it has a {@link GamePanel}
 * in view to stand in; the mouse passes through it to the tools. The game is made from the level's value and cannot
 * change it.
 */
public final class Preview extends StackPane {
    private final Workspace workspace;
    private final Executor background;
    private final LatestWork opening;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final BooleanProperty debug = new SimpleBooleanProperty();
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final StackPane footer = new StackPane();
    private final List<Runnable> listeners = new ArrayList<>();
    private final GameSeat seat = new GameSeat(this);
    private final GameKeys keys = new GameKeys(this);
    private @Nullable Itinerary played;
    private @Nullable PlaySession session;
    private @Nullable GameView view;

    public Preview(Workspace workspace, Executor background) {
        this.workspace = workspace;
        this.background = background;
        opening = new LatestWork(background);
        setId("preview");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setMouseTransparent(true);
        getStylesheets().add(stylesheet());
        footer.getStylesheets().add(stylesheet());
        visibleProperty().bind(playing);
        seat.covers().addListener((property, was, is) -> setMouseTransparent(!is || !isPointedAt()));
        speed.addListener((property, was, is) ->
                session().ifPresent(running -> running.game().clock().setTimeScale(speed.get())));
        workspace.onChange(() -> {
            if (played == null || played.isTurning()) {
                return;
            }
            if (played.isLeft()) {
                stop();
            } else {
                session().ifPresent(PlaySession::followLevel);
            }
        });
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** Whether the keys that are pressed go to the game, and not to the editor. */
    public ReadOnlyBooleanProperty gameHasKeysProperty() {
        return seat.hasKeys();
    }

    /** Whether the game shows what physics sees. It lasts from one play to the next. */
    public BooleanProperty debugProperty() {
        return debug;
    }

    public BooleanProperty pausedProperty() {
        return paused;
    }

    /** How fast play runs: 1 at its own pace, and less in slow motion. Stopping puts it back to 1. */
    public DoubleProperty speedProperty() {
        return speed;
    }

    /** The place for the controls of play, which belongs under the viewport. */
    public Pane footer() {
        return footer;
    }

    /** The view of the game that is being played, or that was played last. */
    public Optional<GameView> gameView() {
        return Optional.ofNullable(view);
    }

    /** What is being played; empty also while the game is still being made. */
    public Optional<PlaySession> session() {
        return Optional.ofNullable(session);
    }

    /** Runs the listener when a session begins or ends, and in each frame in which its game has changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Plays the level in front as it stands, saved or not. */
    public void play() {
        open(null, null);
    }

    /** Plays the level in front with the player's feet put at a point. */
    public void playFrom(Vec feet) {
        open(feet, null);
    }

    /** Plays the level in front with the keys of a replay, and pauses after so many ticks. Any key of the game takes over. */
    public void watch(Replay replay, int ticks) {
        open(replay.start().orElse(null), new PlaySession.Script(replay, ticks));
    }

    /** Pauses at a tick of the run. Playing on from there forgets what came after it. */
    public void rewindTo(int tick) {
        session().ifPresent(running -> {
            paused.set(true);
            running.seek(tick);
        });
    }

    /** Pauses so many ticks earlier. */
    public void rewindBy(int ticks) {
        session().ifPresent(running -> rewindTo(running.position() - ticks));
    }

    /** Plays on, with the keyboard. */
    public void resume() {
        paused.set(false);
        giveKeysToGame();
    }

    public void giveKeysToGame() {
        seat.takeKeys();
    }

    public void stop() {
        opening.cancel();
        played = null;
        if (view != null) {
            view.debugProperty().unbindBidirectional(debug);
            view.pausedProperty().unbindBidirectional(paused);
        }
        if (session != null) {
            session.close();
            session = null;
            changed();
        }
        paused.set(false);
        speed.set(1);
        seat.seat(null);
        playing.set(false);
    }

    static String stylesheet() {
        return requireNonNull(Preview.class.getResource("preview.css")).toExternalForm();
    }

    GameSeat seat() {
        return seat;
    }

    GameKeys keys() {
        return keys;
    }

    private void open(@Nullable Vec start, PlaySession.@Nullable Script script) {
        stop();
        workspace.current().ifPresent(level -> {
            level.endPreview();
            Itinerary itinerary = new Itinerary(workspace, level);
            played = itinerary;
            playing.set(true);
            Level scene = level.scene();
            opening.submit(
                    unused -> PlaySession.Outset.of(itinerary.start(), scene, start, new Spares()),
                    ready -> begin(new PlaySession(itinerary, ready, script, background, this::changed), level),
                    this::stop);
        });
    }

    private void begin(PlaySession begun, OpenLevel level) {
        session = begun;
        begun.game().clock().setTimeScale(speed.get());
        begun.followLevel();
        GameView shown = new GameView(begun, level.assets());
        shown.debugProperty().bindBidirectional(debug);
        shown.pausedProperty().bindBidirectional(paused);
        keys.install(shown);
        view = shown;
        changed();
        seat.seat(shown);
    }

    private void changed() {
        setMouseTransparent(!seat.covers().get() || !isPointedAt());
        listeners.forEach(Runnable::run);
    }

    /** A game that is played with the mouse keeps that from the tools, for as long as it has the keyboard. */
    private boolean isPointedAt() {
        return session != null && session.game().senses().usesPointer();
    }
}
