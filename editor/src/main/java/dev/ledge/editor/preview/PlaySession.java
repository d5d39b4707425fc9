package dev.ledge.editor.preview;

import dev.ledge.editor.analysis.play.Moment;
import dev.ledge.editor.analysis.play.Recording;
import dev.ledge.editor.analysis.play.Spares;
import dev.ledge.editor.document.Opening;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.fx.Director;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A game being played in the editor: it follows its level's edits, records the run, and goes back in it. Whatever may
 * take long, which is making a game and playing up to a tick, is done in the background, and the game is then swapped.
 */
@SuppressWarnings("ReferenceEquality") // A level that has not been edited is the same instance.
public final class PlaySession implements Director {
    private final Itinerary itinerary;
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

    /** Why the game cannot go to the level that it asks for; empty while there is no such trouble. */
    private List<String> stranded = List.of();

    private boolean changed = true;
    private BooleanSupplier heldStill = () -> false;

    /** Keys to play in the place of the keyboard's, for so many ticks. */
    record Script(Replay keys, int ticks) {}

    /** A game at its start, with its recording. Making one may take long. */
    record Outset(
            Spares spares,
            Game game,
            Recording recording,
            @Nullable Vec start) {
        static Outset of(String path, Level scene, @Nullable Vec start, Spares spares) {
            Game game = spares.fresh(scene);
            game.journey().startAt(path);
            return new Outset(spares, game, new Recording(game, start), start);
        }
    }

    /** Makes a session; {@code onChange} runs in each frame in which the game has changed. */
    PlaySession(Itinerary itinerary, Outset opening, @Nullable Script script, Executor background, Runnable onChange) {
        this.itinerary = itinerary;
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
        return seeking.isBusy() ? sought : Math.min(game.journey().ticks(), recording.end());
    }

    /** Whether a replay is pressing the keys. */
    public boolean isWatching() {
        return script != null;
    }

    /** What has gone wrong in the game: rules that were stopped, and a level that it cannot go to. */
    public List<String> faults() {
        return stranded.isEmpty()
                ? game.rules().faults()
                : Stream.concat(game.rules().faults().stream(), stranded.stream())
                        .toList();
    }

    @Override
    public boolean advance(double seconds, Supplier<Input> input) {
        if (!seeking.isBusy() && !heldStill.getAsBoolean() && !game.clock().isPaused() && !travel()) {
            game.clock().pace(seconds, () -> tick(input.get()));
            changed = true;
        }
        boolean fresh = changed || !itinerary.current().assets().progress().isComplete();
        changed = false;
        if (fresh) {
            onChange.run();
        }
        return fresh;
    }

    /** Before the end of the recording, a step with no key held goes along it, and leaves it whole. */
    @Override
    public void step(Input input) {
        if (position() < recording.end() && input.isIdle()) {
            seek(position() + 1);
        } else if (!seeking.isBusy() && !travel()) {
            tick(input);
            changed = true;
        }
    }

    @Override
    public void restart() {
        String path = itinerary.start();
        Level scene = recording.levels().level(path);
        sought = 0;
        seeking.submit(unused -> Outset.of(path, scene, start, spares), outset -> {
            recording = outset.recording();
            swap(outset.game(), scene, null);
        });
    }

    @Override
    public Replay replay() {
        return recording.keys();
    }

    /** Goes to a tick of the recording. The level stays as it has been edited. */
    void seek(int tick) {
        Recording of = recording;
        Campaign levels = of.levels();
        Moment moment = of.at(tick);
        sought = moment.tick();
        changed = true;
        seeking.submit(unused -> moment.on(levels, spares), found -> {
            recording = of;
            goOnWith(found, levels.level(found.journey().path()), null);
        });
    }

    Itinerary itinerary() {
        return itinerary;
    }

    /** Gives the game whatever has been edited since it was last called. */
    void followLevel() {
        Level scene = itinerary.current().scene();
        changed = true;
        if (scene != followed) {
            followed = scene;
            if (!recording.revise(game, scene)) {
                remaking.submit(unused -> spares.fresh(scene), heir -> {
                    heir.takeOver(game);
                    goOnWith(heir, scene, null);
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

    /** Plays a tick, and says whether another can follow at once. A key of the designer's own takes over from a replay. */
    private boolean tick(Input given) {
        int tick = game.journey().ticks();
        script = script == null || !given.isIdle() || tick >= script.ticks() ? null : script;
        Input input = script == null ? given : script.keys().inputAt(tick);
        if (script != null && tick + 1 == script.ticks()) {
            game.clock().setPaused(true);
        }
        recording.beforeTick(game, input);
        game.step(input);
        recording.afterTick(game);
        return !travel();
    }

    /** Sets off for the level that the rules ask for, and says whether there is one. */
    private boolean travel() {
        String path = stranded.isEmpty() ? game.journey().destination().orElse(null) : null;
        if (path == null) {
            return false;
        }
        Itinerary.Finder finder = itinerary.finder(path);
        sought = game.journey().ticks();
        remaking.cancel();
        seeking.<Runnable>submit(
                unused -> {
                    try {
                        Itinerary.Stop stop = finder.find();
                        Game next = spares.fresh(stop.scene());
                        return () -> {
                            next.journey().arriveFrom(game);
                            goOnWith(next, stop.scene(), stop.opening());
                        };
                    } catch (LedgeException e) {
                        return () -> stranded =
                                e.problems().stream().map(Problem::toString).toList();
                    }
                },
                Runnable::run);
        return true;
    }

    private void goOnWith(Game next, Level itsLevel, @Nullable Opening opening) {
        recording.swapGame(next, itsLevel);
        swap(next, itsLevel, opening);
    }

    private void swap(Game next, Level itsLevel, @Nullable Opening opening) {
        if (!next.journey().path().equals(game.journey().path())) {
            remaking.cancel();
        }
        next.clock().continueFrom(game.clock());
        spares.putAside(game);
        game = next;
        followed = itsLevel;
        stranded = List.of();
        itinerary.turnTo(game.journey().path(), opening);
        followLevel();
        onChange.run();
    }
}
