package dev.ledge.editor.preview;

import dev.ledge.editor.analysis.play.Moment;
import dev.ledge.editor.analysis.play.Recording;
import dev.ledge.editor.analysis.play.Spares;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.fx.Director;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One level being played in the editor: it follows the level's edits, records the run, and goes back in it. Whatever may
 * take long, which is making a game and playing up to a tick, is done in the background, and the game is then swapped.
 */
@SuppressWarnings("ReferenceEquality") // A level that has not been edited is the same instance.
public final class PlaySession implements Director {
    private final OpenLevel level;
    private final Spares spares;
    private final LatestWork remaking;
    private final LatestWork seeking;
    private final Runnable onChange;
    private final @Nullable Vec start;
    private Game game;
    private Recording recording;

    /** The version of the level that the game was last given. */
    private Level followed;

    private @Nullable Script script;
    private int sought;
    private boolean changed = true;
    private BooleanSupplier heldStill = () -> false;

    /** Keys to play in the place of the keyboard's, for so many ticks. */
    record Script(Replay keys, int ticks) {}

    /** A game at its start, with its recording. Making one may take long. */
    record Opening(
            Spares spares,
            Game game,
            Recording recording,
            @Nullable Vec start) {
        static Opening of(Level scene, @Nullable Vec start, Spares spares) {
            Game game = spares.fresh(scene);
            return new Opening(spares, game, new Recording(game, start), start);
        }
    }

    /** Makes a session; {@code onChange} runs in each frame in which the game has changed. */
    PlaySession(OpenLevel level, Opening opening, @Nullable Script script, Executor background, Runnable onChange) {
        this.level = level;
        this.script = script;
        this.onChange = onChange;
        spares = opening.spares();
        game = opening.game();
        recording = opening.recording();
        start = opening.start();
        followed = game.level();
        remaking = new LatestWork(background);
        seeking = new LatestWork(background);
    }

    @Override
    public Game game() {
        return game;
    }

    public Recording recording() {
        return recording;
    }

    /** The tick of the recording that the game is at, or on its way to. */
    public int position() {
        return seeking.isBusy() ? sought : Math.min(game.tick(), recording.end());
    }

    /** Whether a replay is pressing the keys. */
    public boolean isWatching() {
        return script != null;
    }

    @Override
    public boolean advance(double seconds, Supplier<Set<Key>> keys) {
        if (!seeking.isBusy() && !heldStill.getAsBoolean() && !game.clock().isPaused()) {
            if (game.clock().advance(seconds, () -> beforeTick(keys.get())) > 0) {
                recording.afterTicks(game);
            }
            changed = true;
        }
        boolean fresh = changed || !level.assets().progress().isComplete();
        changed = false;
        if (fresh) {
            onChange.run();
        }
        return fresh;
    }

    /** Before the end of the recording, a step with no key held goes along it, and leaves it whole. */
    @Override
    public void step(Set<Key> keys) {
        if (position() < recording.end() && keys.isEmpty()) {
            seek(position() + 1);
        } else if (!seeking.isBusy()) {
            game.step(beforeTick(keys));
            recording.afterTicks(game);
            changed = true;
        }
    }

    @Override
    public void restart() {
        Level scene = level.scene();
        sought = 0;
        seeking.submit(unused -> Opening.of(scene, start, spares), opening -> {
            recording = opening.recording();
            swap(opening.game(), scene);
        });
    }

    @Override
    public Replay replay() {
        return recording.keys();
    }

    /** Goes to a tick of the recording. The level stays as it has been edited. */
    void seek(int tick) {
        Level scene = level.scene();
        Moment moment = recording.at(tick);
        Recording of = recording;
        sought = moment.tick();
        changed = true;
        seeking.submit(unused -> moment.on(scene, spares), found -> {
            recording = of;
            recording.swapGame(scene);
            swap(found, scene);
        });
    }

    /** Gives the game whatever has been edited since it was last called. */
    void followLevel() {
        Level scene = level.scene();
        changed = true;
        if (scene != followed) {
            followed = scene;
            if (!recording.revise(game, scene)) {
                remaking.submit(unused -> spares.fresh(scene), heir -> {
                    heir.takeOver(game);
                    recording.swapGame(scene);
                    swap(heir, scene);
                });
            }
        }
    }

    /** Keeps time from passing while a condition holds, without pausing. */
    void holdStillWhile(BooleanSupplier condition) {
        heldStill = condition;
    }

    void close() {
        remaking.cancel();
        seeking.cancel();
    }

    /** A key of the designer's own takes over from a replay. */
    private Set<Key> beforeTick(Set<Key> pressed) {
        script = script == null || !pressed.isEmpty() || game.tick() >= script.ticks() ? null : script;
        Set<Key> keys = script == null ? pressed : script.keys().keysAt(game.tick());
        if (script != null && game.tick() + 1 == script.ticks()) {
            game.clock().setPaused(true);
        }
        recording.beforeTick(game, keys);
        return keys;
    }

    private void swap(Game next, Level itsLevel) {
        next.clock().continueFrom(game.clock());
        spares.putAside(game);
        game = next;
        followed = itsLevel;
        followLevel();
    }
}
