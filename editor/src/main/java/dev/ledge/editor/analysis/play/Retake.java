package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The keys of a run, to be played again on edited versions of its level. Thread-safe. */
public final class Retake {
    /** How many ticks are played between two looks at whether to give up. */
    private static final int STRETCH = 60;

    private final Replay keys;
    private final int ticks;
    private final Campaign played;
    private final Ending ending;
    private final @Nullable Moment lastEdit;

    /** Whether the keys alone lead from the start to the run's ending; null until that has been tried. */
    private volatile @Nullable Boolean playsThrough;

    /**
     * Takes a run that ended on this version of its levels.
     *
     * @param lastEdit from when on it was played on that version; null if from its start
     */
    public Retake(Replay keys, int ticks, Campaign played, Ending ending, @Nullable Moment lastEdit) {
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

    /** The levels that the run went through, as they were when it ended. */
    public Campaign levels() {
        return played;
    }

    /**
     * The way that the keys take the player through a level. Keys that were pressed before an edit changed the course of
     * the run mean nothing on the edited level, so such a run is played again only from its last edit on.
     *
     * @param enough is asked now and then whether to stop short
     */
    public Trail trailOn(Campaign levels, BooleanSupplier enough) {

        return follow(
                lastEdit == null || playsThrough()
                        ? new Playthrough(levels)
                        : new Playthrough(levels, lastEdit.on(levels, new Spares())),
                enough);
    }

    /** The keys with the ending that they lead to from the start. */
    public Replay replayOn(Campaign levels) {
        return keys.withLevel(levels.start())
                .withEnding(follow(new Playthrough(levels), () -> false).ending());
    }

    private boolean playsThrough() {
        Boolean known = playsThrough;
        if (known == null) {
            Playthrough run = new Playthrough(played);
            run.play(keys, ending.tick());
            known = Ending.of(run.game()).equals(ending);
            playsThrough = known;
        }
        return known;
    }

    private Trail follow(Playthrough run, BooleanSupplier enough) {
        run.play(keys, 0);
        Trail trail = new Trail(run.game());
        while (run.tick() < ticks && !trail.isOver() && (run.tick() % STRETCH != 0 || !enough.getAsBoolean())) {
            run.step(keys.inputAt(run.tick()));
            trail.extend(run.game());
        }
        return trail;
    }
}
