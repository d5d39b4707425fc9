package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Where a game stands among the levels of a {@link Playthrough}. It is part of its snapshots, but not of its hash. */
public final class Journey {
    private final Game game;
    Leg leg = new Leg("", 0, Map.of());

    /**
     * A level's path, and the ticks that were played before it.
     *
     * @param thrown how often the dice of each level that has been left were thrown, by its path
     */
    record Leg(String path, int ticksBefore, Map<String, Integer> thrown) {}

    Journey(Game game) {
        this.game = game;
    }

    /** The path of the game's level from its project's folder; empty if it has not been given one. */
    public String path() {
        return leg.path();
    }

    /** The ticks of this game and of all before it, which is what a replay counts. */
    public int ticks() {
        return leg.ticksBefore() + game.tick();
    }

    /** Whether another game came before this one. */
    boolean hasTravelled() {
        return leg.ticksBefore() > 0;
    }

    /** Whether it is won or lost, and has no rules that could lead on from there. */
    public boolean isOver() {
        return game.status() != Status.PLAYING && !game.rules().exist();
    }

    /** The path of the level that its rules ask to go to, which may be its own. */
    public Optional<String> destination() {
        Optional<Rules.Departure> departure = game.rules().departure();
        return departure.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        departure.get().level().isEmpty()
                                ? path()
                                : Campaign.plain(departure.get().level()));
    }

    /** Makes the game the first of a playthrough. */
    @Internal
    public void startAt(String path) {
        leg = new Leg(Campaign.plain(path), 0, Map.of());
    }

    /**
     * Makes the game, which must be at its start, the one that another has asked to go to. It takes that one's variables,
     * score and pace, and the arguments that it was sent with. Its dice go on from the last visit to its level.
     *
     * @throws IllegalArgumentException if the other has not asked to go anywhere
     */
    @Internal
    public void arriveFrom(Game previous) {
        Rules.Departure departure = previous.rules()
                .departure()
                .orElseThrow(() -> new IllegalArgumentException("The game before has not asked to go to a level"));
        Journey before = previous.journey();
        Map<String, Integer> thrown = new HashMap<>(before.leg.thrown());
        thrown.put(before.path(), previous.dice.thrown());
        leg = new Leg(before.destination().orElseThrow(), before.ticks(), Map.copyOf(thrown));
        game.dice.skip(thrown.getOrDefault(path(), 0));
        game.variables().load(previous.variables().all());
        game.addScore(previous.score());

        game.rules().startWith(departure.arguments());
        // A key that is still held must not count as pressed again, or one press would run through several screens.
        game.controls.load(previous.controls.save());
        game.clock().continueFrom(previous.clock());
    }
}
