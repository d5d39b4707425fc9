package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Subject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A game of several levels, which goes from one to the next as their rules ask. Each visit is a new {@link Game}. The same
 * levels and input give the same playthrough on every machine. Not thread-safe.
 */
@SuppressWarnings("ReferenceEquality") // A snapshot holds the very level that its game was made from.
public final class Playthrough {
    private final Campaign campaign;
    private final Game first;
    private final List<Consumer<Game>> arrivals = new ArrayList<>();
    private final List<Consumer<String>> faultListeners = new ArrayList<>();
    private final Set<String> told = new HashSet<>();
    private Game game;

    /** Starts at the first level. */
    public Playthrough(Campaign campaign) {
        this(campaign, new Game(campaign.level(campaign.start())));
        game.journey().startAt(campaign.start());
    }

    /** Goes on from a game of one of the levels. */
    public Playthrough(Campaign campaign, Game game) {
        this.campaign = campaign;
        this.game = game;
        first = game;
        travel();
    }

    public Campaign campaign() {
        return campaign;
    }

    /** The game of the level that it is in. It may be another after any tick. */
    public Game game() {
        return game;
    }

    /** How many ticks have passed, in all levels together. */
    public int tick() {
        return game.journey().ticks();
    }

    /** Calls the listener with the present game, and then with each new one before its first tick. */
    public void onGame(Consumer<Game> listener) {
        arrivals.add(listener);
        listener.accept(game);
    }

    /** Calls the listener, once for each, with a sentence about a rule that was stopped or a level that is not there. */
    public void onFault(Consumer<String> listener) {
        faultListeners.add(listener);
    }

    /** Advances one tick, and then goes to the level that the rules have asked for, if any. */
    public void step(Input input) {
        game.step(input);
        afterTick();
    }

    /** Advances so many ticks with the input that the replay gives for each. */
    public void play(Replay replay, int ticks) {
        game.play(replay, 0);
        for (int i = 0; i < ticks; i++) {
            step(replay.inputAt(tick()));
        }
    }

    /** The state of its present game, with its place among the levels. */
    public Snapshot snapshot() {
        return game.snapshot();
    }

    /** Goes back, or forward, to a snapshot from any of its levels. */
    public void restore(Snapshot snapshot) {
        Game next = snapshot.level() == game.level()
                ? game
                : snapshot.level() == first.level() ? first : new Game(snapshot.level());
        next.restore(snapshot);
        next.clock().continueFrom(game.clock());
        enter(next);
    }

    private void afterTick() {
        if (!faultListeners.isEmpty() && !game.rules().faults().isEmpty()) {
            game.rules().faults().forEach(this::tell);
        }
        travel();
    }

    private void travel() {
        String path = game.journey().destination().orElse(null);
        if (path != null && campaign.has(path)) {
            Game next = new Game(campaign.level(path));
            next.journey().arriveFrom(game);
            enter(next);
        } else if (path != null) {
            tell("The game stays where it is: it was to go to " + Subject.quote(path)
                    + ", which is not among its levels.");
        }
    }

    private void enter(Game next) {
        boolean unseen = next != game && next != first;
        game = next;
        if (unseen) {
            arrivals.forEach(listener -> listener.accept(next));
        }
    }

    private void tell(String fault) {
        if (!faultListeners.isEmpty() && told.add(fault)) {
            faultListeners.forEach(listener -> listener.accept(fault));
        }
    }
}
