package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Level;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The whole state of a game at one tick. Immutable; it grows with what can change, not with the level. */
public final class Snapshot {
    /** A rough figure for what the rules of one entity remember. */
    private static final long BYTES_PER_ACTOR = 600;

    final Level level;

    /** Null if the game had not been revised. */
    final Reviser.@Nullable Revision revision;

    final Journey.Leg leg;
    final Tape tape;

    /** The contacts that listeners were following, by what each listens for. */
    final Map<String, Watch.Pairs> contacts;

    private final int actors;

    Snapshot(Game game, Tape tape) {
        level = game.level();
        revision = game.reviser.revision();
        leg = game.journey().leg;
        contacts = game.contacts.save();
        actors = game.rules().scheduler.troupe.all().size();
        this.tape = tape;
        tape.trim();
    }

    /** The level that a game must have been made from to {@linkplain Game#restore restore} it. */
    public Level level() {
        return level;
    }

    /** About how much memory it takes, apart from what it shares with its level. */
    @Internal
    public long bytes() {
        return tape.bytes() + BYTES_PER_ACTOR * actors;
    }
}
