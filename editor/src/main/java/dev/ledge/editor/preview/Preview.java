package dev.ledge.editor.preview;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.fx.Director;
import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.model.Level;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Lies over the viewport while a level is played. The game is made from the level's value and cannot change it, and
 * the viewport underneath is left alone, so stopping has nothing to put back.
 */
public final class Preview extends StackPane {
    private final Workspace workspace;
    private final Executor background;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final BooleanProperty debug = new SimpleBooleanProperty();
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final StackPane footer = new StackPane();
    private @Nullable OpenLevel played;
    private @Nullable GameView view;
    /** Tells a game that has just been built from one that was stopped before it was ready. */
    private int run;

    public Preview(Workspace workspace, Executor background) {
        this.workspace = workspace;
        this.background = background;
        setId("preview");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        visibleProperty().bind(playing);
        workspace.onChange(() -> {
            if (workspace.current().orElse(null) != played) {
                stop();
            } else if (played != null && view != null) {
                view.game().restyle(played.scene());
            }
        });
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** Whether the game shows what physics sees. It lasts from one play to the next. */
    public BooleanProperty debugProperty() {
        return debug;
    }

    public BooleanProperty pausedProperty() {
        return paused;
    }

    /** The view of the game that is being played, or that was played last. */
    public Optional<GameView> gameView() {
        return Optional.ofNullable(view);
    }

    /** Plays the level in front as it stands, saved or not. */
    public void play() {
        play(game -> new GameView(game, requireNonNull(played).assets()));
    }

    /** Plays the level in front with the keys of a replay, and pauses after so many ticks. */
    public void watch(Replay replay, int ticks) {
        stop();
        play(game -> new GameView(
                new Director() {
                    private final Snapshot start = game.snapshot();

                    @Override
                    public Game game() {
                        return game;
                    }

                    @Override
                    public boolean advance(double seconds, Supplier<Set<Key>> keys) {
                        game.clock().advance(seconds, () -> {
                            game.clock().setPaused(game.tick() + 1 == ticks);
                            return replay.keysAt(game.tick());
                        });
                        return true;
                    }

                    @Override
                    public void step(Set<Key> keys) {
                        game.play(replay, 1);
                    }

                    @Override
                    public void restart() {
                        game.restore(start);
                    }

                    @Override
                    public Replay replay() {
                        return replay;
                    }
                },
                requireNonNull(played).assets()));
    }

    /** The place for the controls of play, which belongs under the viewport. */
    public Pane footer() {
        return footer;
    }

    /** Whether the keys that are pressed go to the game, and not to the editor. */
    public ReadOnlyBooleanProperty gameHasKeysProperty() {
        return playing.getReadOnlyProperty();
    }

    private void play(Function<Game, GameView> viewOf) {
        workspace.current().ifPresent(level -> {
            level.endPreview();
            played = level;
            playing.set(true);
            int thisRun = ++run;
            Level scene = level.scene();
            background.execute(() -> {
                Game game = new Game(scene);
                Platform.runLater(() -> {
                    if (run == thisRun) {
                        view = viewOf.apply(game);
                        view.debugProperty().bindBidirectional(debug);
                        view.pausedProperty().bindBidirectional(paused);
                        getChildren().setAll(view);
                    }
                });
            });
        });
    }

    public void stop() {
        run++;
        played = null;
        if (view != null) {
            view.debugProperty().unbindBidirectional(debug);
            view.pausedProperty().unbindBidirectional(paused);
        }
        paused.set(false);
        getChildren().clear();
        playing.set(false);
    }
}
