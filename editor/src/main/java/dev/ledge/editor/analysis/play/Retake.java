package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Level;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The keys of a run, to be played again on edited versions of its level. Thread-safe. */
public final class Retake {
    /** How many ticks are played between two looks at whether to give up. */
    private static final int STRETCH = 60;

    private final Replay keys;
    private final int ticks;
    private final Level played;
    private final Ending ending;
    private final @Nullable Moment lastEdit;

    /** Whether the keys alone lead from the start to the run's ending; null until that has been tried. */
    private volatile @Nullable Boolean playsThrough;

    /**
     * Takes a run that was played on one level, or else on the last of several.
     *
     * @param lastEdit from when on it was played on that level; null if from its start
     */
    public Retake(Replay keys, int ticks, Level played, Ending ending, @Nullable Moment lastEdit) {
        this.keys = keys;
        this.ticks = ticks;
        this.played = played;
        this.ending = ending;
        this.lastEdit = lastEdit;
    }

    public Replay keys() {
        return keys;
    }

    /** How many ticks it lasts. */
    public int ticks() {
        return ticks;
    }

    /** Whether this is the level that the run ended on, so that there is nothing to play again. */
    public boolean wasPlayedOn(Level level) {
        return played.equals(level);
    }

    /**
     * The way that the keys take the player through a level. Keys that were pressed before an edit changed the course of
     * the run mean nothing on the edited level, so such a run is played again only from its last edit on.
     *
     * @param enough is asked now and then whether to stop short
     */
    public Trail trailOn(Level level, BooleanSupplier enough) {
        return follow(lastEdit == null || playsThrough() ? atStart(level) : lastEdit.on(level, new Spares()), enough);
    }

    /** The keys with the ending that they lead to from the start of a level. */
    public Replay replayOn(Level level) {
        return keys.withEnding(follow(atStart(level), () -> false).ending());
    }

    private boolean playsThrough() {
        Boolean known = playsThrough;
        if (known == null) {
            Game game = new Game(played);
            game.play(keys, ending.tick());
            known = Ending.of(game).equals(ending);
            playsThrough = known;
        }
        return known;
    }

    private Game atStart(Level level) {
        Game game = new Game(level);
        keys.start().ifPresent(game::movePlayerTo);
        return game;
    }

    private Trail follow(Game game, BooleanSupplier enough) {
        Trail trail = new Trail(game);
        while (game.tick() < ticks && !trail.isOver() && (game.tick() % STRETCH != 0 || !enough.getAsBoolean())) {
            game.step(keys.keysAt(game.tick()));
            trail.extend(game);
        }
        return trail;
    }
}
