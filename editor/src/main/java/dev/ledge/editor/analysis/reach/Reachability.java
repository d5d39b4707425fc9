package dev.ledge.editor.analysis.reach;

import dev.ledge.editor.analysis.reach.bound.BehaviourValues;
import dev.ledge.editor.analysis.reach.bound.Bound;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each coin, key and exit of a level its {@link Verdict}. What a {@link Bound} cannot rule out is searched for,
 * and what the search finds is played again in a fresh game. The same level always gets the same verdicts.
 */
public final class Reachability {
    /** How many of the goals that were missed get the run that came nearest. */
    private static final int MOST_NEAR_MISSES = 100;

    private static final long TICKS_TO_HURRY = 200_000;

    /** Even with nothing to find, it searches so long for the runs that come nearest to what is ruled out. */
    private static final long TICKS_TO_GET_NEAR = 30_000;

    private static final long FIRST_NEWS = 50_000;

    private final Level level;
    private OptionalLong budget = OptionalLong.empty();
    private int effort = 1;
    private boolean surveying;
    private BooleanSupplier cancelled = () -> false;
    private @Nullable Consumer<ReachReport> listener;

    /** Prepares the check of a level that holds all of its definitions and has no errors. */
    public Reachability(Level scene) {
        level = scene;
    }

    /** Sets how many ticks the search may simulate, in the place of a number that suits the level's size. */
    public Reachability budget(long ticks) {
        budget = OptionalLong.of(ticks);
        return this;
    }

    /** Multiplies the budget that suits the level's size. */
    public Reachability effort(int times) {
        effort = times;
        return this;
    }

    /** Sets whether the search goes on after the last goal, until it has been everywhere that it can get to. */
    public Reachability surveying(boolean on) {
        surveying = on;
        return this;
    }

    /** Makes {@link #check} throw a {@link CancellationException} soon after this comes true. */
    public Reachability cancelledWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    /** Has the listener told, now and then, of what is known so far. */
    public Reachability reportingTo(Consumer<ReachReport> newListener) {
        listener = newListener;
        return this;
    }

    /** Does the check, on this thread. It can take many seconds. */
    public ReachReport check() {
        stopIfCancelled();
        Game game = new Game(level);
        Entity player = game.entities().stream()
                .filter(entity -> BehaviourValues.has(entity.props(), "platformer"))
                .findFirst()
                .orElse(null);
        if (player == null) {
            return ReachReport.NOT_APPLICABLE;
        }
        return new Inquiry(game, player).run();
    }

    /** One check, from start to end. */
    private final class Inquiry {
        private final int tickRate;
        private final List<Goal> goals;
        private final Map<Goal, Outcome> ruledOut;
        private final Weight weight;
        private final long mostTicks;
        private final Search search;
        private final Verifier verifier = new Verifier(level);
        private long nextNews;

        Inquiry(Game game, Entity player) {
            tickRate = game.tickRate();
            goals = Goal.in(game);
            ruledOut = Proofs.against(game, goals);
            stopIfCancelled();
            Game lean = new Game(Essentials.of(game));
            weight = Weight.of(lean);
            mostTicks = budget.orElse(effort * weight.budget());
            search = new Search(
                    lean,
                    player.id(),
                    goals.stream().filter(goal -> !ruledOut.containsKey(goal)).toList(),
                    weight.snapshotsKept());
        }

        /** Finds the goals, then quicker ways to them, since the first are roundabout; and last the rest of the level. */
        ReachReport run() {
            repeat(search::attempt, mostTicks / 2, search::hasFoundAll);
            repeat(search::hurry, Math.min(mostTicks / 4 * 3, 3 * search.ticks() + TICKS_TO_HURRY), search::hasHurried);
            repeat(search::attempt, mostTicks, search::hasFoundAll);
            repeat(
                    search::attempt,
                    mostTicks,
                    () -> surveying ? search.hasSeenAll() : ruledOut.isEmpty() || search.ticks() >= TICKS_TO_GET_NEAR);
            return report(ReachReport.State.FINISHED);
        }

        private void repeat(Runnable attempt, long lastTick, BooleanSupplier enough) {
            while (search.ticks() < lastTick && !enough.getAsBoolean()) {
                stopIfCancelled();
                if (listener != null && search.ticks() >= nextNews) {
                    listener.accept(report(ReachReport.State.SEARCHING));
                    nextNews = Math.max(FIRST_NEWS, 2 * search.ticks());
                }
                attempt.run();
            }
        }

        private ReachReport report(ReachReport.State state) {
            // In a huge level, confirming every run could cost far more than finding them did.
            long allowance = Math.max(mostTicks, weight.affordableTicks());
            long start = verifier.ticksPlayed(weight);
            while (verifier.ticksPlayed(weight) - start < allowance && verifier.playNext(search.found())) {
                stopIfCancelled();
            }
            List<Outcome> outcomes = new ArrayList<>();
            int missed = 0;
            for (Goal goal : goals) {
                Run run = verifier.runTo(goal);
                if (run != null) {
                    outcomes.add(Outcome.reachable(goal, run, tickRate));
                } else {
                    Outcome outcome = Objects.requireNonNullElseGet(
                            ruledOut.get(goal), () -> Outcome.unknown(goal, search.ticks()));
                    outcomes.add(
                            missed++ < MOST_NEAR_MISSES
                                    ? outcome.withRun(search.nearestTo(goal).run())
                                    : outcome);
                }
            }
            return new ReachReport(state, outcomes, search.coverage(), search.ticks(), verifier.rejected());
        }
    }

    private void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
